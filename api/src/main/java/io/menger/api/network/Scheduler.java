package io.menger.api.network;

import io.menger.api.Plugin;
import io.menger.api.SeededRandom;
import io.menger.api.Settings;

/** The plugin that decides the order of a simulation's steps. */
public interface Scheduler extends Plugin {
  /** Creates the agenda of one run. */
  Agenda newAgenda(SeededRandom random, Settings settings);
}
