package org.visweep.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Writes nodes as YAML that reads back as the same nodes. */
public final class YamlWriter {
  private static final Optional<String> NO_TAG = Optional.empty();

  private YamlWriter() {}

  /** The document of {@code root}. */
  public static String write(Node root) {
    List<Event> events = new ArrayList<>();
    events.add(new StreamStartEvent());
    events.add(new DocumentStartEvent(false, Optional.empty(), Map.of()));
    add(root, events);
    events.add(new DocumentEndEvent(false));
    events.add(new StreamEndEvent());
    return new Present(DumpSettings.builder().setSplitLines(false).build())
        .emitToString(events.iterator());
  }

  private static void add(Node node, List<Event> events) {
    if (node instanceof Node.Scalar scalar) {
      ScalarStyle style = scalar.text().contains("\n") ? ScalarStyle.LITERAL : ScalarStyle.PLAIN;
      events.add(
          new ScalarEvent(
              Optional.empty(), NO_TAG, new ImplicitTuple(true, true), scalar.text(), style));
    } else if (node instanceof Node.Mapping mapping) {
      events.add(new MappingStartEvent(Optional.empty(), NO_TAG, true, FlowStyle.BLOCK));
      for (Node.Entry entry : mapping.entries().values()) {
        add(entry.key(), events);
        add(entry.value(), events);
      }
      events.add(new MappingEndEvent());
    } else {
      boolean isFlat =
          node.items().stream()
              .allMatch(
                  item -> item instanceof Node.Scalar scalar && MatlabList.staysWhole(scalar));
      events.add(
          new SequenceStartEvent(
              Optional.empty(), NO_TAG, true, isFlat ? FlowStyle.FLOW : FlowStyle.BLOCK));
      node.items().forEach(item -> add(item, events));
      events.add(new SequenceEndEvent());
    }
  }
}
