package org.visweep.cli;

import com.beust.jcommander.converters.IParameterSplitter;
import java.util.List;

/** Keeps a flag's argument whole, where JCommander would cut it at its commas. */
public final class WholeArgument implements IParameterSplitter {
  @Override
  public List<String> split(String value) {
    return List.of(value);
  }
}
