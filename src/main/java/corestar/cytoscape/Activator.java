package corestar.cytoscape;

import corestar.cytoscape.command.Commands;
import corestar.cytoscape.ui.Desktop;
import corestar.cytoscape.view.LayoutAlgorithm;
import corestar.cytoscape.view.ResultViews;
import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import org.cytoscape.application.swing.CySwingApplication;
import org.cytoscape.service.util.CyServiceRegistrar;
import org.cytoscape.view.layout.CyLayoutAlgorithm;
import org.cytoscape.work.TaskFactory;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Wires the app together. The framework withdraws its services when the bundle stops. */
public final class Activator implements BundleActivator {
  private final List<Runnable> onStop = new ArrayList<>();

  @Override
  @SuppressWarnings("JdkObsolete") // OSGi takes properties as a Dictionary.
  public void start(BundleContext context) {
    CyServiceRegistrar services =
        context.getService(context.getServiceReference(CyServiceRegistrar.class));
    BundleJar jar = new BundleJar(context.getBundle());
    Commands commands = new Commands(services, new ResultViews(services), jar);
    onStop.add(commands::close);
    Desktop.Registry registry =
        (type, service, properties) ->
            context.registerService(type.getName(), service, new Hashtable<>(properties))
                ::unregister;
    commands
        .all()
        .forEach(command -> registry.add(TaskFactory.class, command, command.properties()));
    commands.eventListeners().forEach((type, listener) -> registry.add(type, listener, Map.of()));
    registry.add(
        CyLayoutAlgorithm.class,
        commands.layoutAlgorithm(),
        Map.of(
            "title", LayoutAlgorithm.TITLE,
            "preferredTaskManager", "menu",
            "menuGravity", "10.95"));
    if (context.getServiceReference(CySwingApplication.class) != null) {
      onStop.add(new Desktop(services, commands, registry).open());
    }
  }

  @Override
  public void stop(BundleContext context) {
    onStop.forEach(Runnable::run);
    onStop.clear();
  }
}
