<?xml version="1.0" encoding="UTF-8"?>
<property-edits xmlns="http://karaf.apache.org/tools/property-edits/1.0.0">
  <edits>
    <edit>
      <file>org.apache.karaf.shell.cfg</file>
      <operation>put</operation>
      <key>sshHost</key>
      <value>127.0.0.1</value>
    </edit>
    <edit>
      <!-- Karaf restarts JMX while it boots. If the first start is still under way then, JMX never comes up. -->
      <file>org.apache.karaf.management.cfg</file>
      <operation>put</operation>
      <key>threaded</key>
      <value>false</value>
    </edit>
  </edits>
</property-edits>
