package org.strake.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.strake.tank.Catalogue;
import org.strake.tank.Edition;
import org.strake.tank.Field;
import org.strake.tank.InputKey;
import org.strake.tank.Section;
import org.strake.tank.Tank;

/** Writes a data sheet as JSON. */
public final class DataSheetJsonWriter {
  private DataSheetJsonWriter() {}

  /** The values that were given; a required one that is missing is written as null, to fill in. */
  public static byte[] write(Tank tank) {
    ObjectNode root = JsonNodeFactory.instance.objectNode().put("format", Catalogue.FORMAT);
    for (Section section : Section.values()) {
      if (section.isList()) {
        writeList(root, section, tank);
      } else if (tank.has(section)) {
        ObjectNode object = objectAt(root, section.path());
        Catalogue.fieldsOf(section).forEach(field -> put(object, field.once(), tank));
      }
    }
    return Pretty.bytes(root);
  }

  private static void writeList(ObjectNode root, Section list, Tank tank) {
    int rows = Math.max(tank.rows(list), list.rows().fewest());
    if (rows == 0) {
      return;
    }
    ArrayNode array = root.withArray("/" + list.path().replace('.', '/'));
    List<Field<?>> fields = Catalogue.fieldsOf(list);
    for (int row = 1; row <= rows; row++) {
      if (fields.get(0).key().isEmpty()) {
        array.add(node(fields.get(0).at(row), tank));
      } else {
        ObjectNode object = array.addObject();
        for (Field<?> field : fields) {
          put(object, field.at(row), tank);
        }
      }
    }
  }

  private static ObjectNode objectAt(ObjectNode root, String path) {
    return path.isEmpty() ? root : root.withObject("/" + path.replace('.', '/'));
  }

  private static void put(ObjectNode object, InputKey<?> key, Tank tank) {
    boolean given = tank.find(key).isPresent() && !tank.defaulted().contains(key);
    if (given || key.field().ifBlank() instanceof Field.Required<?>) {
      object.set(key.field().key(), node(key, tank));
    }
  }

  private static JsonNode node(InputKey<?> key, Tank tank) {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    Object value = tank.find(key).orElse(null);
    if (value instanceof Double number) {
      return number % 1 == 0 ? nodes.numberNode(number.longValue()) : nodes.numberNode(number);
    }
    if (value instanceof Boolean flag) {
      return nodes.booleanNode(flag);
    }
    if (value instanceof Edition edition) {
      return nodes.numberNode(edition.number());
    }
    return value == null ? nodes.nullNode() : nodes.textNode(tank.spell(key));
  }
}
