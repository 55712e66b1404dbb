package org.cytoscape.view.presentation.annotations;

import java.util.Map;
import org.cytoscape.view.model.CyNetworkView;

/** Makes annotations of one type. */
public interface AnnotationFactory<T extends Annotation> {
  T createAnnotation(Class<? extends T> type, CyNetworkView view, Map<String, String> arguments);
}
