package org.setm.server;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import org.junit.jupiter.api.Test;
import org.setm.dsl.program.Form;

class ArchitectureTest {
  private static final JavaClasses SETM =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.setm");

  @Test
  void theEngineNeedsOnlyFractionsAndSat4jInOnePlace() {
    classes()
        .that()
        .resideInAPackage("org.setm.engine..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.setm.engine..",
            "java..",
            "org.jspecify..",
            "org.sat4j..",
            "org.apache.commons.numbers..",
            "")
        .check(SETM);
    forbid("org.setm.engine.sat", "org.sat4j..");
  }

  @Test
  void theEvaluatorSharesNothingWithRulesOrEncodings() {
    noClasses()
        .that()
        .resideInAPackage("org.setm.engine.evaluate")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..reduce", "..relax", "..encode", "..sat", "..search..", "..lower", "..plan")
        .check(SETM);
  }

  @Test
  void anEngineKnowsNeitherAnotherNorThePlanner() {
    slices()
        .matching("org.setm.engine.search.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(alwaysTrue(), resideInAPackage("org.setm.engine.search.session"))
        .check(SETM);
    noClasses()
        .that()
        .resideInAnyPackage("org.setm.engine.search..", "org.setm.cpsat..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.setm.engine.plan..")
        .check(SETM);
  }

  @Test
  void onlyItsOwnModuleUsesOrTools() {
    assertThat(SETM.containPackage("org.setm.cpsat")).isTrue();
    forbid("org.setm.cpsat..", "com.google.ortools..");
    forbid("org.setm.cpsat..", "com.google.protobuf..");
    forbid("org.setm.cpsat..", "org.setm.cpsat..");
  }

  @Test
  void onlyTheServerPrints() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.setm.server..", "org.setm.dsl.grammar..")
        // Its standard streams are the pipes to its parent.
        .and()
        .doNotHaveFullyQualifiedName("org.setm.cpsat.process.Child")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(SETM);
  }

  @Test
  void oneLayerKnowsTheProtocolAndOneTheCommandLine() {
    forbid("org.setm.server.lsp", "org.eclipse.lsp4j..");
    forbid("org.setm.server.cli", "picocli..");
    noClasses()
        .that()
        .resideInAnyPackage("org.setm.engine..", "org.setm.dsl..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.setm.server..", "org.setm.api")
        .check(SETM);
  }

  @Test
  void theSyntaxTreeEndsAtTheTypeChecker() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..dsl.program",
            "..dsl.ground",
            "..dsl.report",
            "..dsl.verify",
            "..server.editor",
            "..server.assist")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.setm.dsl.grammar..", "org.eclipse..")
        .check(SETM);
  }

  @Test
  void packagesFormNoCycles() {
    slices().matching("org.setm.(*).(*)..").should().beFreeOfCycles().check(SETM);
    slices().matching("org.setm.dsl.io.(*)..").should().beFreeOfCycles().check(SETM);
  }

  @Test
  void theGrounderHasACaseForEveryForm() {
    assertThat(SETM.get("org.setm.dsl.ground.Expander").getDirectDependenciesFromSelf())
        .<Class<?>>extracting(
            dependency -> dependency.getTargetClass().getBaseComponentType().reflect())
        .contains(Form.class.getPermittedSubclasses());
  }

  private static void forbid(String exceptIn, String used) {
    noClasses()
        .that()
        .resideOutsideOfPackage(exceptIn)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(used)
        .check(SETM);
  }
}
