package org.mwt.dsl.ui.tuning;

import java.util.Optional;
import org.mwt.engine.picture.scene.Scene;

/**
 * How a search stands.
 *
 * @param source the name of the source that declares the piece
 * @param text the progress while it runs, and then why it changed nothing or what to beware of
 * @param best the best piece so far, which is not checked
 */
public record SearchState(
    String source, String piece, boolean running, String text, Optional<Scene> best) {}
