package corestar.cytoscape.command;

import static org.objectweb.asm.Opcodes.ACC_PUBLIC;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cytoscape.work.Task;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Receives one argument of a command. Cytoscape knows arguments only as annotated fields of a
 * command's tasks. So each gets a task of its own, whose class is generated, and no option has to
 * be declared a second time.
 */
abstract class Argument implements Task {
  private static final Map<String, Class<?>> CLASSES = new ConcurrentHashMap<>();

  private Map<String, String> given = new HashMap<>();

  /** A task that puts the argument into {@code given} if it gets a value. */
  static Argument named(String key, Map<String, String> given) {
    try {
      Class<?> type = CLASSES.computeIfAbsent(key, Argument::declare);
      Argument argument = type.asSubclass(Argument.class).getConstructor().newInstance();
      argument.given = given;
      return argument;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(key, e);
    }
  }

  @Override
  public final void run(TaskMonitor monitor) throws IllegalAccessException {
    Field field = getClass().getFields()[0];
    if (field.get(this) instanceof String value) {
      given.put(field.getName(), value);
    }
  }

  @Override
  public final void cancel() {}

  /** Defines {@code public class Argument_key extends Argument { @Tunable public String key; }}. */
  private static Class<?> declare(String key) {
    String parent = Type.getInternalName(Argument.class);
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.visit(Opcodes.V17, ACC_PUBLIC, parent + "_" + key, null, parent, null);
    AnnotationVisitor tunable =
        type.visitField(ACC_PUBLIC, key, Type.getDescriptor(String.class), null, null)
            .visitAnnotation(Type.getDescriptor(Tunable.class), true);
    // Cytoscape's command line shows the description, and Swagger the long one.
    tunable.visit("description", ArgumentHelp.of(key));
    tunable.visit("longDescription", ArgumentHelp.of(key));
    tunable.visit("exampleStringValue", ArgumentHelp.example(key));
    tunable.visitEnd();
    MethodVisitor constructor = type.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    try {
      return MethodHandles.lookup().defineClass(type.toByteArray());
    } catch (IllegalAccessException e) {
      throw new LinkageError(key, e);
    }
  }
}
