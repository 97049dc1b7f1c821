package org.strake.tank;

import static org.strake.tank.Section.DOCUMENT;
import static org.strake.tank.Section.REVISIONS;

import java.util.List;

/** The fields of the title block, the signatures and the history of revisions. */
public final class DocumentFields {
  public static final Field<String> NUMBER = words(DOCUMENT, "number", "Document number");
  public static final Field<String> REVISION = words(DOCUMENT, "revision", "Revision");
  public static final Field<String> STATUS =
      Field.of(DOCUMENT, "status", "Status", Kinds.WORDS)
          .help("Such as for quotation, for approval or as built.")
          .ifBlank("");
  public static final Field<String> PREPARED = words(DOCUMENT, "prepared", "Prepared by");
  public static final Field<String> CHECKED = words(DOCUMENT, "checked", "Checked by");
  public static final Field<String> APPROVED = words(DOCUMENT, "approved", "Approved by");

  static final List<Field<?>> ALL =
      List.of(
          NUMBER,
          REVISION,
          STATUS,
          PREPARED,
          CHECKED,
          APPROVED,
          words(REVISIONS, "revision", "Revision"),
          words(REVISIONS, "date", "Date"),
          words(REVISIONS, "description", "Description"),
          words(REVISIONS, "prepared", "Prepared"),
          words(REVISIONS, "checked", "Checked"),
          words(REVISIONS, "approved", "Approved"));

  private DocumentFields() {}

  private static Field<String> words(Section section, String key, String label) {
    return Field.of(section, key, label, Kinds.WORDS).ifBlank("");
  }
}
