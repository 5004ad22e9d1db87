package org.fuzzyseg.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fuzzyseg.Segmenter;

/** Lists the public API as text, so that a release's list can be compared with today's. */
public final class PublicApi {
  private static final Set<String> PACKAGES =
      Set.of("org.fuzzyseg", "org.fuzzyseg.image", "org.fuzzyseg.run", "org.fuzzyseg.scijava");

  /** They lie in public packages, whose documentation marks them as internal. */
  private static final Set<String> INTERNAL = Set.of("Job", "DefaultFuzzySegService");

  private PublicApi() {}

  /** Prints the list, to be kept for a new release. */
  public static void main(String[] arguments) {
    lines().forEach(System.out::println);
  }

  static boolean isPublic(Class<?> type) {
    return PACKAGES.contains(type.getPackageName())
        && !INTERNAL.contains(type.getSimpleName())
        && Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
  }

  static List<Class<?>> types() {
    return new ClassFileImporter()
        .importUrl(Segmenter.class.getProtectionDomain().getCodeSource().getLocation()).stream()
            .filter(type -> PACKAGES.contains(type.getPackageName()))
            .<Class<?>>map(JavaClass::reflect)
            .filter(PublicApi::isPublic)
            .toList();
  }

  /** A line for each type, supertype and member, with all its modifiers and generic types. */
  static List<String> lines() {
    return types().stream()
        .flatMap(PublicApi::lines)
        .map(line -> line.replaceAll("\\b(java\\.lang|java\\.util|synchronized)[. ]", ""))
        .sorted()
        .toList();
  }

  private static Stream<String> lines(Class<?> type) {
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .map(parent -> type.getName() + " is a " + parent.getTypeName());
    Stream<String> calls =
        Stream.<Executable>concat(
                Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
            .filter(PublicApi::isVisible)
            .map(Executable::toGenericString);
    Stream<String> fields =
        Stream.of(type.getDeclaredFields())
            .filter(PublicApi::isVisible)
            .map(Field::toGenericString);
    return Stream.of(Stream.of(type.toGenericString()), supertypes, calls, fields)
        .flatMap(lines -> lines);
  }

  private static boolean isVisible(Member member) {
    return !member.isSynthetic()
        && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }
}
