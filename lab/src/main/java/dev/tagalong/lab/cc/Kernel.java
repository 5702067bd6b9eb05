package dev.tagalong.lab.cc;

import java.util.Locale;

/** The programs of kernels.scm and direct.c. */
enum Kernel {
  FIBFP(Group.FLOAT),
  MBROT(Group.FLOAT),
  NBODY(Group.FLOAT_DATA),
  SPARSE(Group.FLOAT_DATA),
  DATA(Group.USER_DATA),
  TREES(Group.POINTERS),
  QUEENS(Group.POINTERS);

  /** What a kernel spends its time on. */
  enum Group {
    FLOAT("float", "floats in variables"),
    FLOAT_DATA("float-data", "floats in data"),
    USER_DATA("your-data", "your floats"),
    POINTERS("non-float", "pointers and fixnums");

    /** The name that {@code tagalong bench} gives to such programs. */
    final String id;

    final String description;

    Group(String id, String description) {
      this.id = id;
      this.description = description;
    }
  }

  final Group group;

  Kernel(Group group) {
    this.group = group;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
