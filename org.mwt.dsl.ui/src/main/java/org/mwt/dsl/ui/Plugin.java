package org.mwt.dsl.ui;

import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.mwt.dsl.ui.picture.Palette;
import org.osgi.framework.FrameworkUtil;

/** The bundle's name, icons and log. */
public final class Plugin {
  public static final String ID = "org.mwt.dsl.ui";

  /** The folder of a project into which the builder generates. */
  public static final String OUTPUT = "mwt-gen";

  public static final String GADGET_VIEW = ID + ".gadget";

  private Plugin() {}

  /** Brings a view to the top of its stack, and leaves the focus where it is. */
  public static Optional<IViewPart> reveal(IWorkbenchPage page, String view) {
    try {
      IViewPart shown = page.showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
      page.bringToTop(shown);
      return Optional.of(shown);
    } catch (PartInitException e) {
      log("Cannot show " + view, e);
      return Optional.empty();
    }
  }

  /** Returns an entry for a menu or a tool bar. */
  public static Action action(String text, Runnable effect) {
    return new Action(text) {
      @Override
      public void run() {
        effect.run();
      }
    };
  }

  /** Returns the colours that suit the theme of a control. */
  public static Palette palette(Control control) {
    Color ground = control.getBackground();
    return Palette.on(ground.getRed(), ground.getGreen(), ground.getBlue());
  }

  /** Returns the description of one of the bundle's icons. */
  public static ImageDescriptor icon(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Plugin.class).getEntry("icons/" + name + ".png"));
  }

  /** Returns an icon that lives as long as the display. Call this on the UI thread. */
  public static Image image(String name) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = ID + "." + name;
    if (registry.getDescriptor(key) == null) {
      registry.put(key, icon(name));
    }
    return registry.get(key);
  }

  public static void log(String message, Throwable cause) {
    ILog.of(Plugin.class).error(message, cause);
  }

  /** Runs something on the UI thread soon, unless the workbench is closing. */
  public static void later(Runnable action) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(action);
    }
  }

  /** Converts a colour of the form 0xRRGGBB. */
  public static Color color(int rgb) {
    return new Color(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
  }
}
