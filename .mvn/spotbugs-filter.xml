<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- SpotBugs reads @NonNullByDefault but misses @Nullable on a field, where it is a type annotation. -->
  <Match>
    <Or>
      <Bug pattern="NP_NONNULL_FIELD_NOT_INITIALIZED_IN_CONSTRUCTOR"/>
      <Bug pattern="NP_STORE_INTO_NONNULL_FIELD"/>
    </Or>
  </Match>
  <!-- Any formatted text block would be reported. -->
  <Match>
    <Bug pattern="VA_FORMAT_STRING_USES_NEWLINE"/>
  </Match>
</FindBugsFilter>
