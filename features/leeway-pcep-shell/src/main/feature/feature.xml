<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="leeway-pcep-shell">
  <feature name="leeway-pcep-shell" version="${project.version}">
    <!-- Without this, whoever may look at the console could change the network. -->
    <config name="org.apache.karaf.command.acl.pcep">
      create = admin
      update = admin
      delete = admin
      trace = admin
    </config>
  </feature>
</features>
