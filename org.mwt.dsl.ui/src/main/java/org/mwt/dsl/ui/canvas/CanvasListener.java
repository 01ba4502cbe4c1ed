package org.mwt.dsl.ui.canvas;

import java.util.Optional;
import org.eclipse.jface.action.IMenuManager;
import org.mwt.dsl.ide.studio.Pointer;
import org.mwt.engine.geometry.Point;

/** Gives meaning to the mouse and the keys in a picture. All calls come on the UI thread. */
public interface CanvasListener {
  /** The mouse has moved with no button down. Returns whether something can be picked there. */
  boolean hover(Pointer pointer);

  void clicked(Pointer pointer);

  void doubleClicked(Pointer pointer);

  /** Returns the gesture that begins at a place, or nothing if the picture is to be panned. */
  Optional<Drag> drag(Pointer from);

  /** Moves the selection by a vector, and tells whether there is one. */
  boolean nudge(Point by);

  /** A key that the canvas has no use for: a lower-case letter, Delete or Escape. */
  void key(char key, Pointer pointer);

  /** Fills the context menu. */
  void menu(IMenuManager menu, Pointer pointer);

  /** One gesture with the button down. */
  interface Drag {
    void moveTo(Pointer pointer);

    /** Ends the gesture; if it is not kept, all goes back. */
    void end(boolean keep);
  }
}
