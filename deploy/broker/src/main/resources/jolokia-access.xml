<?xml version="1.0" encoding="UTF-8"?>
<!-- No command is allowed but reading a queue's length. -->
<restrict>
  <commands/>
  <allow>
    <mbean>
      <name>org.apache.activemq.artemis:subcomponent=queues,*</name>
      <attribute mode="read">MessageCount</attribute>
    </mbean>
  </allow>
</restrict>
