package org.visweep.job;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.visweep.formula.syntax.Formula;
import org.visweep.input.Node;
import org.visweep.method.Algorithm;
import org.visweep.method.Definition;
import org.visweep.problem.Blueprint;

/** What the configurations of an entry share if they differ in plain numbers alone. */
final class Shape {
  private final Definition definition;
  private final Node entry;
  private final Map<String, Formula> sample;
  private final Map<String, Formula> watch;
  private final Map<String, Algorithm> algorithms = new ConcurrentHashMap<>();

  Shape(
      Definition definition, Node entry, Map<String, Formula> sample, Map<String, Formula> watch) {
    this.definition = definition;
    this.entry = entry;
    this.sample = sample;
    this.watch = watch;
  }

  Definition definition() {
    return definition;
  }

  Node entry() {
    return entry;
  }

  /** The method, checked once for each space that it meets. */
  Algorithm on(Blueprint problem) {
    return algorithms.computeIfAbsent(
        problem.scopeKey(), unused -> new Algorithm(definition, sample, problem.scope(), watch));
  }

  /** Why a run cannot begin on {@code problem}, which lacks a {@code constant} that it needs. */
  String lack(String constant, Blueprint problem) {
    String parameter = on(problem).needs().getOrDefault(constant, "");
    String user = parameter.isEmpty() ? "" : " for " + parameter + " = " + sample.get(parameter);
    String wayOut = parameter.isEmpty() ? "" : "set " + parameter + " to a number, or ";
    String unknown = constant.equals("L") ? "is not known" : "is not known, or not above 0,";
    return "%s needs %s%s, but %2$s %s for the problem '%s'; %sgive '%2$s' under the problem"
        .formatted(definition.name(), constant, user, unknown, problem.label(), wayOut);
  }
}
