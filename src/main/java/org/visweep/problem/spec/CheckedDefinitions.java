package org.visweep.problem.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.visweep.formula.check.Operand;
import org.visweep.formula.check.Scope;
import org.visweep.formula.runtime.Datum;
import org.visweep.formula.runtime.Values;
import org.visweep.formula.syntax.Formula;
import org.visweep.formula.term.Effect;
import org.visweep.formula.term.MatlabShape;
import org.visweep.formula.term.ProblemContext;
import org.visweep.formula.term.StaticFacts;
import org.visweep.formula.term.Term;
import org.visweep.formula.term.Type;
import org.visweep.input.InputException;
import org.visweep.linalg.Lazy;
import org.visweep.problem.ProblemGenerator;
import org.visweep.problem.SeededValue;
import org.visweep.problem.Space;

/**
 * A problem's {@link UserDefinitions} in one space. Each is checked when a formula first has it, so
 * they may stand in any order, and computed when a run first needs it.
 */
public final class CheckedDefinitions {
  static final String NOT_FIXED =
      "this must be the same for all seeds; make it of numbers, params and data that are not"
          + " random";
  private static final String MIDPOINTS = "space.t";
  private static final String DATA = "data.";
  private static final int MAX_CHAIN = 40;

  private final UserDefinitions names;
  private final @Nullable Space space;
  private final SeedValues values = new SeedValues();
  private final Map<String, Term.Name> checked = new LinkedHashMap<>();
  private final List<String> open = new ArrayList<>();
  private final Scope scope;
  private long bytes;

  CheckedDefinitions(UserDefinitions names, @Nullable Space space) {
    this.names = names;
    this.space = space;
    Scope all = given().withOwnKeys();
    for (String name : names.params.mapping().entries().keySet()) {
      all = all.withDeferred(name, () -> resolve(names.params, name, this::parameter));
    }
    for (String name : names.data.mapping().entries().keySet()) {
      all = all.withDeferred(name, () -> resolve(names.data, name, this::datum));
    }
    for (String name : names.sets.mapping().entries().keySet()) {
      all = all.withDeferred(name, () -> resolve(names.sets, name, this::set));
    }
    for (Map.Entry<String, Formula> function : names.functions.entrySet()) {
      all = all.withFunction(function.getKey(), function.getValue(), this::scope);
    }
    scope = all;
  }

  private Scope given() {
    if (space == null) {
      return Scope.plain()
          .refusing(
              "dim",
              "dim is not known here, as it is worked out from this; give 'dim' as a number");
    }
    Scope given = Scope.of(space.dim(), space.weight());
    Space.Interval interval = space.interval();
    if (interval == null) {
      return given;
    }
    int cells = space.dim();
    values.fixed().putLazily(MIDPOINTS, () -> Datum.of(interval.midpoints(cells)));
    return given.with("t", new Term.Name(MIDPOINTS, Type.vector(cells)));
  }

  /** The names, for a formula in the problem's own space. */
  public Scope scope() {
    return scope;
  }

  /** The names, for a formula that gives a point of {@code part} of the problem. */
  Scope scope(Space part) {
    return part.outer() == null
        ? scope
        : scope
            .in(new ProblemContext(part.dim(), part.weight()))
            .with("dim", Term.Constant.of(part.namedDim()));
  }

  /** Checks all names that no formula has had yet. */
  public void complete() {
    names
        .params
        .mapping()
        .entries()
        .keySet()
        .forEach(name -> resolve(names.params, name, this::parameter));
    names.data.mapping().entries().keySet().forEach(name -> resolve(names.data, name, this::datum));
    names.sets.mapping().entries().keySet().forEach(name -> resolve(names.sets, name, this::set));
    names.functions.values().forEach(scope::checkNames);
  }

  /** The types of those data that can be checked. */
  public List<Type> dataTypes() {
    List<Type> types = new ArrayList<>();
    for (String name : names.data.mapping().entries().keySet()) {
      try {
        types.add(resolve(names.data, name, this::datum).type());
      } catch (InputException needsMore) {
        // It is reported if it is still there in the problem's space.
      }
    }
    return types;
  }

  private Term.Name resolve(ProblemKeys section, String name, Function<String, Term.Name> check) {
    Term.Name known = checked.get(name);
    if (known != null) {
      return known;
    }
    if (open.contains(name)) {
      String cycle = String.join(" needs ", open.subList(open.indexOf(name), open.size()));
      throw section
          .node(name)
          .error(
              "these depend on each other ("
                  + cycle
                  + " needs "
                  + name
                  + "); give one a value of its own");
    }
    if (open.size() == MAX_CHAIN) {
      throw section
          .node(name)
          .error(
              "more than "
                  + MAX_CHAIN
                  + " names wait for each other here; write each after those that it needs");
    }
    open.add(name);
    try {
      Term.Name term = check.apply(name);
      checked.put(name, term);
      return term;
    } finally {
      open.remove(name);
    }
  }

  private Term.Name parameter(String name) {
    Formula formula = Formula.parse(names.params.node(name));
    Term term = scope.check(formula);
    if (!term.type().isScalar() || readsData(term)) {
      throw formula.error(
          "a parameter is a number that needs no data; write a list or 1..5 for an axis, and all"
              + " else under 'data'");
    }
    double value = value(formula, term, "").at(0).entries()[0];
    names.params.keep(name, new KeyValue.Real(value));
    values.fixed().put(names.params.path(name), value);
    return new Term.Name(names.params.path(name), Type.NUMBER, StaticFacts.of(value));
  }

  private Term.Name datum(String name) {
    String key = DATA + name;
    StoredData stored = names.stored.get(name);
    if (stored != null) {
      bytes +=
          stored.type().isMatrix() ? ProblemGenerator.bytes(stored.datum().matrix().matrix()) : 0;
      return fixed(
          key, stored.type(), stored.isRow() ? MatlabShape.ROW : MatlabShape.SAME, stored::datum);
    }
    Formula formula = names.data.formula(name, names.data.node(name));
    Operand operand = scope.allowing(Effect.RANDOM).checkOperand(formula);
    Term term = operand.term();
    if (!term.type().isValue()) {
      throw formula.error("expected a number, a vector or a matrix, but this is " + term.type());
    }
    Type type = term.type().size() == 1 ? Type.NUMBER.with(term.type().element()) : term.type();
    bytes += (type.isMatrix() ? 3L : 1L) * Double.BYTES * type.stored();
    DrawnValue drawn = new DrawnValue(formula, term, key);
    if (!isRandom(term)) {
      // A job may have many problems, whose matrices need not all fit the memory at once.
      Supplier<Datum> maker = () -> drawn.at(0, values.fixed());
      return fixed(
          key, type, operand.shape(), type.isMatrix() ? Lazy.softly(maker) : Lazy.of(maker));
    }
    values.addRandom(key, (seed, own) -> own.putLazily(key, () -> drawn.at(seed, own)));
    return new Term.Name(key, type, StaticFacts.of(operand.shape()));
  }

  private Term.Name fixed(String key, Type type, MatlabShape shape, Supplier<Datum> datum) {
    values.fixed().putShared(key, datum);
    return new Term.Name(
        key,
        type,
        type.isScalar() ? StaticFacts.of(datum.get().entries()[0]) : StaticFacts.of(shape));
  }

  private Term.Name set(String name) {
    if (space == null) {
      throw names
          .sets
          .node(name)
          .error("a set needs dim, which is worked out from it; give 'dim' as a number");
    }
    SetRecipe recipe = SetRecipe.readNamed(names.sets, name, space);
    String key = names.sets.path(name);
    bytes += recipe.bytes();
    if (recipe.isRandom()) {
      values.addRandom(key, (seed, own) -> own.putSet(key, () -> recipe.at(seed)));
    } else {
      values.fixed().putSet(key, () -> recipe.at(0));
    }
    return new Term.Name(key, Type.set(recipe.dim()));
  }

  /** The value of a checked {@code formula} for each seed, as it draws from the {@code stream}. */
  SeededValue<Datum> value(Formula formula, Term term, String stream) {
    DrawnValue drawn = new DrawnValue(formula, term, stream);
    return SeededValue.of(isRandom(term), seed -> drawn.at(seed, at(seed)));
  }

  /** The value of a {@code formula} that must be a number and the same for all seeds. */
  public double number(Formula formula) {
    SeededValue<Datum> value = value(formula, scope.check(formula, Type.NUMBER), "");
    if (value.isRandom()) {
      throw formula.error(NOT_FIXED);
    }
    return value.at(0).entries()[0];
  }

  private boolean isRandom(Term term) {
    return term.has(Effect.RANDOM) || isRandom(term.reads());
  }

  /** Whether a formula that reads these {@code keys} depends on the seed. */
  public boolean isRandom(Set<String> keys) {
    return values.isRandom(keys);
  }

  /** Whether {@code term} needs more than numbers, {@code dim} and {@code params}. */
  static boolean readsData(Term term) {
    return term.has(Effect.RANDOM)
        || term.reads().stream().anyMatch(key -> !key.startsWith("params."));
  }

  /** The values behind the names for {@code seed}. */
  public Values at(long seed) {
    return values.at(seed);
  }

  /** Those of the values that are the same for all seeds. */
  public Values fixed() {
    return values.fixed();
  }

  /**
   * The key among the values of each datum, by its name; {@code t} is one in a space of functions.
   */
  public Map<String, String> dataKeys() {
    Map<String, String> keys = new LinkedHashMap<>();
    if (space != null && space.isFunctions()) {
      keys.put("t", MIDPOINTS);
    }
    names.data.mapping().entries().keySet().forEach(name -> keys.put(name, DATA + name));
    return keys;
  }

  /** Text that is equal for two problems if their names check alike in a method. */
  public String signature() {
    return space
        + " "
        + checked
        + names.functions.entrySet().stream()
            .map(one -> one.getKey() + one.getValue().canonical())
            .toList();
  }

  /** Roughly the memory of the data and the sets of one instance, apart from sparse formulas. */
  public long bytes() {
    return bytes;
  }
}
