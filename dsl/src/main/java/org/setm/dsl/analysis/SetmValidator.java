package org.setm.dsl.analysis;

import com.google.inject.Singleton;
import java.util.List;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.setm.dsl.grammar.ast.IncludeDecl;
import org.setm.dsl.parse.ParsedText;
import org.setm.dsl.parse.Parsers;
import org.setm.dsl.parse.Syntax;
import org.setm.dsl.program.Program;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.Problem;
import org.setm.dsl.source.Source;
import org.setm.dsl.source.Span;
import org.setm.dsl.type.Checker;
import org.setm.dsl.type.Inputs;

/**
 * Xtext's validation step: syntax, names and types, and nothing slower, because requests wait for
 * it. It leaves the checked {@link Program} on the tree, for the stages that follow.
 */
@Singleton
public final class SetmValidator implements IResourceValidator {

  private volatile Inputs ofEditor = Inputs.NONE;

  private static final class Checked extends AdapterImpl {
    final Program program;

    Checked(Program program) {
      this.program = program;
    }

    @Override
    public boolean isAdapterForType(Object type) {
      return type == Checked.class;
    }
  }

  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
    return programOf((XtextResource) resource).problems().stream()
        .filter(problem -> problem.code().severity() != Code.Severity.HINT)
        .map(SetmValidator::issue)
        .toList();
  }

  /** What the texts that an editor opens from now on are checked with. */
  public void checkOpenTextsWith(Inputs inputs) {
    ofEditor = inputs;
  }

  /** The program of a resource that an editor has open, checked once for each text. */
  public Program programOf(XtextResource resource) {
    ParsedText parsed = (ParsedText) resource.getParseResult();
    if (EcoreUtil.getExistingAdapter(parsed.file(), Checked.class) instanceof Checked checked) {
      return checked.program;
    }
    Source source = EditorUris.source(EditorUris.decode(resource.getURI()), parsed.text());
    Inputs inputs = ofEditor;
    // Xtext has linked this tree on its own, so one that needs the names of others is made anew.
    Program alone =
        parsed.file().getStatements().stream().anyMatch(IncludeDecl.class::isInstance)
            ? Language.check(source, inputs)
            : Checker.check(new Syntax(source, parsed), inputs, Parsers::read);
    Program program = Fragments.inContext(alone, inputs);
    parsed.file().eAdapters().add(new Checked(program));
    return program;
  }

  private static Issue issue(Problem problem) {
    Issue.IssueImpl issue = new Issue.IssueImpl();
    Span span = problem.span();
    issue.setType(CheckType.FAST);
    issue.setSeverity(Severity.valueOf(problem.code().severity().name()));
    issue.setCode(problem.code().label());
    issue.setMessage(problem.message());
    issue.setSyntaxError(problem.code() == Code.SYNTAX);
    issue.setOffset(span.start());
    issue.setLength(span.end() - span.start());
    issue.setLineNumber(span.line());
    return issue;
  }
}
