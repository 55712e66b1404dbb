package corestar.released;

import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The public members that a program can reach from CoreStar's entry points. To list those of a
 * release: {@code java -cp corestar.jar src/test/java/corestar/released/JavaSurface.java}.
 */
final class JavaSurface {
  private static final List<String> ENTRY_POINTS =
      List.of(
          "api.CoreStar",
          "analysis.Analyses",
          "analysis.EditingAnswer",
          "analysis.StarAnswer",
          "analysis.CheckAnswer",
          "analysis.Version",
          "graph.InputException",
          "io.NetworkFiles",
          "io.ResultFolder",
          "mip.scip.Scip");
  private static final Pattern OWN_TYPE = Pattern.compile("corestar(\\.[a-z]+)+\\.[A-Z][\\w$]*");

  private JavaSurface() {}

  public static void main(String[] arguments) throws ClassNotFoundException {
    members().forEach(System.out::println);
  }

  static Set<String> members() throws ClassNotFoundException {
    Set<String> members = new TreeSet<>();
    for (Class<?> type : types()) {
      membersOf(type)
          .forEach(
              member ->
                  members.add(
                      member.replaceAll("\\b(public|final|abstract|default|synchronized) ", "")));
    }
    return members;
  }

  static List<Class<?>> types() throws ClassNotFoundException {
    List<Class<?>> reached = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Deque<String> types = new ArrayDeque<>();
    ENTRY_POINTS.forEach(name -> types.add("corestar." + name));
    while (!types.isEmpty()) {
      Class<?> type = Class.forName(types.remove());
      if (seen.add(type.getName()) && Modifier.isPublic(type.getModifiers())) {
        reached.add(type);
        for (String member : membersOf(type)) {
          OWN_TYPE.matcher(member).results().forEach(match -> types.add(match.group()));
        }
      }
    }
    return reached;
  }

  private static List<String> membersOf(Class<?> type) {
    List<String> members = new ArrayList<>();
    Stream.of(type.getInterfaces())
        .forEach(parent -> members.add(type.getName() + " is a " + parent.getName()));
    Stream.of(type.getConstructors()).forEach(each -> members.add(each.toGenericString()));
    Stream.of(type.getFields()).forEach(each -> members.add(each.toGenericString()));
    Stream.of(type.getDeclaredMethods())
        .filter(JavaSurface::isCallable)
        .forEach(each -> members.add(each.toGenericString()));
    return members;
  }

  private static boolean isCallable(Member member) {
    return Modifier.isPublic(member.getModifiers()) && !member.isSynthetic();
  }
}
