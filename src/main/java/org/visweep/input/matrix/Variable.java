package org.visweep.input.matrix;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.spark.ml.linalg.Matrix;
import org.visweep.input.InputException;
import org.visweep.input.Suggestions;

/** A named value in a file that may hold several. Nothing is decoded until it is asked for. */
interface Variable {
  /** Its numbers, if it is a real matrix or vector. Messages call it {@code place}. */
  Optional<Matrix> matrix(String place) throws IOException;

  /** Its fields, if it is one struct. */
  default Map<String, Variable> fields() throws IOException {
    return Map.of();
  }

  /** The matrix that the {@code words} name, as {@code M} or {@code Problem.A}, or the only one. */
  static Matrix choose(String file, Map<String, Variable> variables, List<String> words)
      throws IOException {
    if (variables.isEmpty()) {
      throw new InputException(file + ": this file holds no variable; save it again");
    }
    String first = variables.keySet().iterator().next();
    if (words.isEmpty() && variables.size() > 1) {
      throw new InputException(
          "%s: the file holds %s variables (%s); choose one, as in %s#%s"
              .formatted(file, variables.size(), some(variables), file, first));
    }
    String wanted = words.isEmpty() ? first : String.join("#", words);
    String[] path = variables.containsKey(wanted) ? new String[] {wanted} : wanted.split("\\.", -1);
    Variable variable = find(file, "variable", path[0], variables);
    String place = file + "#" + path[0];
    for (int depth = 1; depth < path.length; depth++) {
      Map<String, Variable> fields = variable.fields();
      if (fields.isEmpty()) {
        throw new InputException(
            "%s: this is not a single struct with fields; remove '.%s', or save the matrix by itself"
                .formatted(place, path[depth]));
      }
      variable = find(place, "field", path[depth], fields);
      place += "." + path[depth];
    }
    Optional<Matrix> matrix = variable.matrix(place);
    if (matrix.isEmpty()) {
      throw noMatrix(place, variable.fields());
    }
    return matrix.get();
  }

  private static Variable find(String place, String kind, String name, Map<String, Variable> all) {
    Variable found = all.get(name);
    if (found == null) {
      throw new InputException(place + ": " + Suggestions.unknown(kind, name, all.keySet()));
    }
    return found;
  }

  private static InputException noMatrix(String place, Map<String, Variable> fields) {
    return new InputException(
        fields.isEmpty()
            ? place
                + ": this variable is not a real matrix or vector; save one that is, outside any"
                + " cell or table"
            : "%s: this is a struct, not a real matrix; choose one of its fields (%s), as in %s.%s"
                .formatted(
                    place,
                    some(fields),
                    place,
                    fields.containsKey("A") ? "A" : fields.keySet().iterator().next()));
  }

  private static String some(Map<String, Variable> variables) {
    return variables.keySet().stream().limit(20).collect(Collectors.joining(", "));
  }
}
