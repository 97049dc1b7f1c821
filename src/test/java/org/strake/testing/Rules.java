package org.strake.testing;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Every equation, criterion and ruling that the design packages declare. */
public final class Rules {

  /** A constant, with the class and field that declare it. */
  public record Declared<T>(Class<?> owner, String name, T rule) {
    @Override
    public String toString() {
      return owner.getSimpleName() + "." + name;
    }
  }

  private static final List<Class<?>> CLASSES =
      new ClassFileImporter()
              .withImportOption(new ImportOption.DoNotIncludeTests())
              .importPackages("org.strake.design")
              .stream()
              .<Class<?>>map(found -> found.reflect())
              .sorted(Comparator.comparing(Class::getName))
              .toList();

  private Rules() {}

  public static <T> List<Declared<T>> all(Class<T> type) {
    List<Declared<T>> rules = new ArrayList<>();
    for (Class<?> owner : CLASSES) {
      for (Field field : owner.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers()) && field.getType() == type) {
          rules.add(new Declared<>(owner, field.getName(), type.cast(read(field))));
        }
      }
    }
    return rules;
  }

  private static Object read(Field field) {
    try {
      field.setAccessible(true);
      return field.get(null);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
