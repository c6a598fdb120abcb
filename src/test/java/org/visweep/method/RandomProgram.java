package org.visweep.method;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Writes a job with a random, well-typed method on a problem that has maps, matrices, functions,
 * sets and noise.
 */
public final class RandomProgram {
  /** The vectors and matrices that the setup of every program assigns. */
  static final List<String> ARRAYS = List.of("u", "v", "z", "s", "G", "W", "x_next", "x", "x_prev");

  private static final Pattern SYMBOL = Pattern.compile("\\$(\\w)");

  // V is a point, S a vector of two entries, N a number, B a condition, H a half-space,
  // M a dense 2 by 3 matrix, R a sparse one, Q a square one and I an index. The small letters are
  // variables of those types.
  private static final Map<String, List<String>> LEAVES =
      Map.ofEntries(
          Map.entry("V", choices("u; v; z; u; v; z; x; x_prev; x_start; w")),
          Map.entry("S", choices("s; pair")),
          Map.entry("N", choices("a; b; a; b; n; alpha; beta; 0; 2; -0.375; 1e-170; 1e160")),
          Map.entry("M", choices("G; G; K; kept")),
          Map.entry("Q", choices("eye(2); (K * K')")),
          Map.entry("R", choices("W; W; E")),
          Map.entry("B", choices("p; odd(n); a < b")),
          Map.entry("H", choices("h1; h2")),
          Map.entry("I", choices("1; 2; (1 + odd(n)); randi(2); pick([1, 3])")),
          Map.entry("v", choices("u; v; z")),
          Map.entry("n", choices("a; b")),
          Map.entry("h", choices("h1; h2")));

  private static final Map<String, List<String>> FORMS =
      Map.of(
          "V",
          choices(
              """
              ($V + $V); ($V - $N * $V); ($V .* $V); ($V ./ (2 + abs($V))); (-$V); (+$V); ($V)^2;
              sin($V); abs($V)^0.3; max($V, $N); min($V, $V, $N); ratio($V, $V, $N); cumsum($V);
              shift($V, 1, 'zeros'); shift($V, n - 2, 'zeros'); F($V); F($v); F($v); F(F($v)); F(cos($N)); P($V);
              T($V); T($v); same($V); same($v); damp($V); twice($V); project($V, $H);
              project($V, $H, $H); project(sin($V), halfspace(cos($V), P(0), 1), C);
                prox($V, 0.5); F($V, $I); project($V, Z); randn(dim, 1); circshift($V, n); flip($V); sort($V); ($V)[order];
                [($V)[3:end];$S]; where($V > $V, $V, $N); soft($V, 0.1); search($V); F(exp(c));
                (B * $Q * $S); (A' * $S); mix(exp(c), $V); (x + (1:dim) / dim); where($B, $V, $V)
              """),
          "S",
          choices(
              """
              [$N;$N]; ($S * $N); ($S - $S); cumsum($S); shift($S, -1, 'zeros'); cos($S); ($V)[n:n + 1];
              ($M * ($V)[1:3]); ($R * [$N, 1, 2]); ($M)[:, $I]; ($R)[:, 3]; sum($M, 2); max($R, [], 2);
              ((9 * eye(2) + sin($Q)) \\\\ $S); ((speye(2) + E * E') \\\\ $S); ($S' * $Q)'
              """),
          "M",
          choices(
              """
              ($M + $R); ($M .* $M); ($N * $M); tanh($M); ($Q * $M); ($Q * $R); ($S * [1, $N, 3]);
              [$Q, $S]; reshape(($M)', 2, 3); conv2($M, $Q, 'same'); flip($M, 2); ($M - $S); ([1 2 $N] .* $M); repmat($S, 1, 3); conv2($Q, [1 $N], 'full');
              circshift($M, n, 2); full($R); triu($M); rand(2, 3)
              """),
          "R",
          choices(
              "($R + $R); ($R .* $M); ($S .* $R); ($N * $R); abs($R); (speye(2) * $R); tril($R);"
                  + " sparse($M)"),
          "Q",
          choices(
              "($M * $M'); ($R * $M'); ($M)[:, 2:3]; diag($S); [$N, 1;2, $N]; kron($S, $S');"
                  + " sin($Q)^n; conv2($M, [1 $N], 'valid')"),
          "N",
          choices(
              """
              ($N + $N); ($N * $N); cos($N); exp(-abs($N)); log(1 + abs($N)); sqrt(abs($N));
              min($N, $N); max([$N, 0 / 0]); dot($V, $V); dot($S, $S); norm($V); norm($V - $V);
              norm($N * $V); norm($S); sum($V); prod($S); min($V); max($S); ($V)[2]; ($S)[1];
              ($V)[dim - 1]; ($V)[n]; ($M)[$I, 3]; ($R)[2, $I]; norm($M); frobenius($R); ($S' * $Q * $S);
                norm($V, 1); norm($V, 3); mod($N, 0.1); mean($V); rand; norm(c); sum($V > 0); total($V)
              """),
          "B",
          choices(
              "$N < $N; $N >= $N > $N; $N != $N; ($B and $B); ($B or $B); (not $B); even(n); any($V"
                  + " > 1)"),
          "H",
          choices("halfspace($V, $V); halfspace($V, $V, abs($N))"));

  // The last two write a vector that is read after its loop: by a tiny norm, and by a number.
  private static final List<String> ASSIGNMENTS =
      choices(
          """
          $v = $v; $v = $v; $v = x; $v = $V; $v = sin($V); $v = sin($v + $n * $v); $v = $v - $v[2];
          $v = P($v); $v = F($v); $v = T($v); $v = cumsum($v); s = $S; $n = $n; $n = cos($N);
          $n = norm($v); $n = dot($v, $v); $n = sum(sin($v)) - $n; $n = $v[1]; p = $B; $h = $H;
          G = sin($M); G = G'[:, :]'; G = kept; G[$I, 2] = $N; G[:, $I] = $S; G[:, [3, 1]] = G[:, 1:2];
          W = $R; W[$I, :] = ($V)[1:3]; $v[$I] = $N; $v[2:3] = $S; $v[order] = $v; $v[:] = F($v); s[$I] = s[1];
          u = cos($v)\\n$n = sin(1e170 * norm(1e-170 * u))\\nu = u - $v;
          v = cos($v)\\na = sum($v)\\nb = v[1]\\nv = v - $v
          """);

  private static final List<String> SETS =
      List.of(
          "set: {name: box, lower: -1, upper: 0.5}\n  penalty: {name: l1, weight: 0.1}",
          "set: {name: ball, radius: 1}\n  noise: 0.1 * x * randn(dim)",
          "set: {name: polyhedron, constraints: 4}");

  private final Random random;

  private RandomProgram(long seed) {
    random = new Random(new Random(seed).nextLong() * 0x9E3779B97F4A7C15L);
  }

  /** The job of a {@code seed}, which has one run. */
  public static String job(long seed) {
    return new RandomProgram(seed).job();
  }

  private String job() {
    // Loops of up to 16 entries have their length written out, and longer ones read it.
    int dim = random.nextInt(3) == 0 ? 19 : 3;
    return """
    problems:
      name: own
      dim: %s
      data:
        A: %s
        B: %s
        c: uniform(-1, 1)
        K: randn(2, 3)
        E: sparse([1, 2, 2], [3, 1, 2], [0.5, -1, 2], 2, 3)
        order: randperm(dim)
      functions:
        mix: (u, w) -> F(u) * sin(w) + F(u)
        total: {of: [v], body: "sum2 = 0\\nfor e = v'\\nsum2 = sum2 + e * v[1]\\nend\\nsum2"}
        search:
          of: [v]
          body: "for i = dim:-1:2\\nv[i] = v[i - 1] + norm(c)\\nif v[i] > 2\\nbreak\\nend\\nend\\nv"
      sets: {Z: {name: polyhedron, constraints: 2}}
      components: 2
      component: (v, i) -> sin(i * v)
      operator: x + sin(B * A * x) + c
      %s
      start: uniform(-1, 1)
      %s
      maps: [v -> P(v), v -> v, v -> B * A * v, v -> v - transpose(B * A) * F(v)]
    methods:
      name: random
      params:
        alpha: 0.5
        beta: 1 / (n + 1)
        w: same(0.25)
        pair: "[alpha; n]"
        same: v -> v
        damp: v -> beta * v
        twice: v -> F(v) * sin(F(v))
      setup: "u = x\\nv = x_prev\\nz = w\\ns = pair\\na = 1\\nb = -2\\np = a < b\\nh1 = halfspace(x, w)\\nh2 = h1\\nkept = alpha * cos(K)\\nG = K\\nW = E\\ny = prox(x, 1)\\n%s"
      iterate: "%sx_next = %s"
    stop: {rule: none, max_iterations: 4}
    """
        .formatted(
            dim,
            matrix(2, dim),
            matrix(dim, 2),
            pick(SETS),
            random.nextBoolean() ? "previous: 0.5" : "",
            block(2, 1),
            block(10, 2),
            expand(random.nextInt(4) == 0 ? "$v" : "sin(u + 2 * v + 3 * z + a + b + sum(s))", 0));
  }

  private String matrix(int rows, int columns) {
    return IntStream.range(0, rows)
        .mapToObj(row -> Arrays.toString(random.doubles(columns, -0.5, 0.5).toArray()))
        .toList()
        .toString();
  }

  /** Up to {@code most} statements, with branches and loops down to {@code depth}. */
  private String block(int most, int depth) {
    StringBuilder text = new StringBuilder();
    for (int left = 1 + random.nextInt(most); left > 0; left--) {
      int kind = depth == 0 ? -1 : random.nextInt(12);
      if (kind == 0) {
        text.append("if %s\\n%send".formatted(expand("$B", 2), block(4, depth - 1)));
      } else if (kind == 1) {
        text.append("if %s\\n%s".formatted(expand("$B", 2), block(3, depth - 1)));
        text.append("elseif %s\\n%s".formatted(expand("$B", 1), block(3, depth - 1)));
        text.append("else\\n%send".formatted(block(3, depth - 1)));
      } else if (kind == 2) {
        text.append(
            "k%1$s = 0\\nwhile k%1$s < 3 and (%2$s or k%1$s < 1)\\n%3$sk%1$s = k%1$s + 1\\nend"
                .formatted(depth, expand("$B", 2), block(4, depth - 1)));
      } else if (kind == 3) {
        text.append(
            "for i%1$s = 1:%2$s\\n%3$sif %4$s\\nbreak\\nend\\nu[i%1$s] = a\\nend"
                .formatted(depth, expand("$I", 0), block(3, depth - 1), expand("$B", 1)));
      } else {
        text.append(expand(pick(ASSIGNMENTS), 3));
      }
      text.append("\\n");
    }
    return text.toString();
  }

  private String expand(String pattern, int depth) {
    return SYMBOL
        .matcher(pattern)
        .replaceAll(
            symbol -> {
              List<String> forms = FORMS.get(symbol.group(1));
              return Matcher.quoteReplacement(
                  forms == null || depth == 0 || random.nextInt(4) == 0
                      ? pick(LEAVES.get(symbol.group(1)))
                      : expand(pick(forms), depth - 1));
            });
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> choices(String text) {
    return List.of(text.strip().split(";\\s+", -1));
  }
}
