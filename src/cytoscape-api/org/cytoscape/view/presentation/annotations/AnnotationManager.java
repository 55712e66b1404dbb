package org.cytoscape.view.presentation.annotations;

import java.util.Collection;
import java.util.List;
import org.cytoscape.view.model.CyNetworkView;

/** Knows the annotations of each view. */
public interface AnnotationManager {
  List<Annotation> getAnnotations(CyNetworkView view);

  void addAnnotations(Collection<? extends Annotation> annotations);

  void removeAnnotations(Collection<? extends Annotation> annotations);
}
