package org.setm.bench.contest;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.setm.bench.process.Execution;

class InstancesTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void setmTakesEachPlanningModelWithItsDataAndSideConstraint() throws Exception {
    Planning planning = new Planning();
    planning.options.root = ROOT;
    planning.scales = List.of(1);
    planning.side = true;

    List<Instance> instances = planning.instances(folder);

    assertThat(instances).hasSize(13);
    assertThat(instances.stream().filter(Instance::maximises).map(Instance::family))
        .containsExactly("rota", "reviewers", "wedding");
    for (Instance instance : instances) {
      Execution.untimed(ROOT.resolve("setm"), "check", "--time-limit=0", instance.model()).orFail();
    }
  }

  @Test
  void eachMiniZincModelCompiles() throws Exception {
    FlatZinc flatZinc = new FlatZinc();
    flatZinc.options.root = ROOT;
    flatZinc.write = folder;

    assertThat(flatZinc.call()).isZero();
    assertThat(Folders.list(folder)).hasSize(12);
  }
}
