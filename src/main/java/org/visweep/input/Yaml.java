package org.visweep.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads one YAML document into {@link Node}s, within limits on its size, depth and aliases. */
public final class Yaml {
  /** The most characters that a document may have. */
  public static final int MAX_CHARACTERS = 1_000_000;

  private static final int MAX_DEPTH = 40;
  private static final int MAX_NODES = 1_000_000;

  private record Anchored(Node node, int size, int height) {}

  private final Source source;
  private final BiFunction<Place, String, String> spelling;
  private final boolean refusesAmbiguity;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int nodes;
  private int deepest;
  private int markedIndex;
  private int markedOffset;

  private Yaml(
      Source source, BiFunction<Place, String, String> spelling, boolean refusesAmbiguity) {
    this.refusesAmbiguity = refusesAmbiguity;
    this.source = source;
    this.spelling = spelling;
    // One buffer for the whole text: the library fails on a surrogate pair that straddles two.
    LoadSettings settings =
        LoadSettings.builder().setBufferSize(source.text().length() + 1).build();
    this.events = new Parse(settings).parseString(source.text()).iterator();
  }

  /** The document in {@code source}. */
  public static Node read(Source source) {
    return read(source, List.of());
  }

  /**
   * The document in {@code source}, which is the value under these nested {@code keys} of a job.
   */
  public static Node read(Source source, List<String> keys) {
    return read(source, keys, true);
  }

  /**
   * The document of a job or a method that has already run, and so is not checked for ambiguities.
   */
  public static Node readStored(Source source) {
    return read(source, List.of(), false);
  }

  private static Node read(Source source, List<String> keys, boolean refusesAmbiguity) {
    if (source.text().length() > MAX_CHARACTERS) {
      throw new InputException(
          source + ": more than 1,000,000 characters; keep matrices and vectors in data files");
    }
    KeyPath path = KeyPath.ROOT;
    for (String key : keys) {
      path = key.matches("\\d+") ? path : path.then(key);
    }
    if (Greek.occursIn(source.text())) {
      // How a key is spelt depends on the names that come after it.
      Yaml ahead = new Yaml(source, (place, key) -> Greek.spellApart(key), refusesAmbiguity);
      source.reading().names().learn(read(ahead, path), path);
    }
    return read(new Yaml(source, Place::spellOut, refusesAmbiguity), path);
  }

  private static Node read(Yaml yaml, KeyPath path) {
    Source source = yaml.source;
    try {
      return yaml.document(path);
    } catch (MarkedYamlEngineException e) {
      Place place = yaml.place(e.getProblemMark());
      throw place.error(YamlAdvice.explain(e, place));
    } catch (ReaderException e) {
      throw source
          .at(Math.max(0, source.text().indexOf(e.getCodePoint())))
          .error(
              "the character U+%04X cannot stand in YAML; remove it".formatted(e.getCodePoint()));
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw new InputException(source + ": not valid YAML: " + e.getMessage());
    }
  }

  private Node document(KeyPath path) {
    events.next();
    if (events.next().getEventId() == Event.ID.StreamEnd) {
      throw new InputException(source + ": the file is empty; 'visweep init' writes a first job");
    }
    Node root = node(events.next(), 0, path);
    events.next();
    while (events.next().getEventId() != Event.ID.StreamEnd) {
      Node extra = node(events.next(), 0, path);
      if (!(extra instanceof Node.Scalar scalar && scalar.text().isEmpty())) {
        throw extra.error("a second document starts here; remove the '---' above it");
      }
      events.next();
    }
    return root;
  }

  private Node node(Event event, int depth, KeyPath path) {
    return node(event, depth, path, false);
  }

  private Node node(Event event, int depth, KeyPath path, boolean isItem) {
    Place place = place(event.getStartMark());
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAlias().getValue());
      if (anchored == null) {
        throw place.error("no anchor has this name; if the '*' is not an alias, add quotes");
      }
      count(anchored.size(), depth + anchored.height(), place);
      return anchored.node();
    }
    if (refusesAmbiguity) {
      refuseTag(event, place);
    }
    int nodesBefore = nodes;
    int deepestBefore = deepest;
    deepest = depth;
    count(1, depth, place);
    Node node =
        switch (event.getEventId()) {
          case SequenceStart ->
              sequence(place, depth, path, ((SequenceStartEvent) event).isFlow(), isItem);
          case MappingStart -> mapping(place, depth, path);
          default -> scalar(((ScalarEvent) event).getValue(), place);
        };
    Anchored anchored = new Anchored(node, nodes - nodesBefore, deepest - depth);
    ((NodeEvent) event).getAnchor().ifPresent(name -> anchors.put(name.getValue(), anchored));
    deepest = Math.max(deepest, deepestBefore);
    return node;
  }

  private Node scalar(String text, Place place) {
    if (refusesAmbiguity && text.indexOf(Encodings.UNKNOWN) >= 0) {
      throw place.error("this has a character that is not in UTF-8; " + Encodings.ADVICE);
    }
    return new Node.Scalar(text, place);
  }

  private void count(int size, int depth, Place place) {
    nodes += size;
    deepest = Math.max(deepest, depth);
    if (nodes > MAX_NODES) {
      throw place.error("aliases expand to more than 1,000,000 values; use fewer of them");
    }
    if (depth > MAX_DEPTH) {
      throw place.error("nested more than " + MAX_DEPTH + " levels deep; flatten it");
    }
  }

  private static void refuseTag(Event event, Place place) {
    Optional<String> tag =
        event instanceof ScalarEvent scalar
            ? scalar.getTag()
            : ((CollectionStartEvent) event).getTag();
    if (tag.filter(name -> name.startsWith("!")).isPresent()) {
      throw place.error(YamlAdvice.TAG);
    }
  }

  private Node sequence(
      Place place, int depth, KeyPath path, boolean isInBrackets, boolean isItem) {
    List<Node> items = new ArrayList<>();
    for (Event e = events.next(); e.getEventId() != Event.ID.SequenceEnd; e = events.next()) {
      items.add(node(e, depth + 1, path, true));
    }
    List<Node> joined = SplitFormulas.rejoinItems(items);
    return isInBrackets && path.holdsValues()
        ? MatlabList.read(joined, place, path, isItem, refusesAmbiguity)
        : new Node.Sequence(joined, place);
  }

  private Node mapping(Place place, int depth, KeyPath path) {
    List<Node.Entry> written = new ArrayList<>();
    for (Event e = events.next(); e.getEventId() != Event.ID.MappingEnd; e = events.next()) {
      Node.Scalar key = node(e, depth + 1, path).scalar("a key");
      written.add(new Node.Entry(key, node(events.next(), depth + 1, path.then(key.text()))));
    }
    Map<String, Node.Entry> entries = new LinkedHashMap<>();
    for (Node.Entry entry : SplitFormulas.rejoinEntries(written)) {
      Node.Entry earlier =
          entries.put(spelling.apply(entry.key().place(), entry.key().text()), entry);
      if (earlier != null) {
        throw entry
            .key()
            .error("this key is also on line " + earlier.key().place().line() + "; keep one");
      }
    }
    Node.Entry merged = entries.remove("<<");
    if (merged != null) {
      for (Node defaults : merged.value().items()) {
        defaults.mapping("keys to merge").entries().forEach(entries::putIfAbsent);
      }
    }
    return new Node.Mapping(entries, place);
  }

  /** The library counts code points, Java counts UTF-16 units. */
  private Place place(Optional<Mark> mark) {
    int index = mark.map(Mark::getIndex).orElse(0);
    if (index < markedIndex) {
      markedIndex = 0;
      markedOffset = 0;
    }
    String text = source.text();
    for (; markedIndex < index && markedOffset < text.length(); markedIndex++) {
      markedOffset += Character.charCount(text.codePointAt(markedOffset));
    }
    return source.at(markedOffset);
  }
}
