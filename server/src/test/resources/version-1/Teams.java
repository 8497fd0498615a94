import java.time.Duration;
import java.util.Map;
import org.setm.api.SetmModel;
import org.setm.api.SetmSearch;
import org.setm.api.SolveOptions;

public class Teams {
  public static void main(String[] arguments) {
    SetmModel model =
        SetmModel.of("param n; set Team of 1..n size 2; constraint 1 in Team;").with("n", 3);
    System.out.println(model.reduce().bounds().get("Team"));

    try (SetmSearch search = model.solve(SolveOptions.ALL.timeLimit(Duration.ofMinutes(1)))) {
      for (Map<String, Object> solution : search) {
        System.out.println(solution);
      }
      System.out.println(search.result().status() + " " + search.result().count());
    }
  }
}
