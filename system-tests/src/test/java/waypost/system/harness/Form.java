package waypost.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** A multipart form. */
public final class Form {
    private static final String BOUNDARY = "waypost-form-7d1f0c52";
    public static final String CONTENT_TYPE = "multipart/form-data; boundary=" + BOUNDARY;

    private final ByteArrayOutputStream parts = new ByteArrayOutputStream();

    public Form field(String name, Object value) {
        return add("name=\"" + name + "\"", value.toString().getBytes(UTF_8));
    }

    public Form file(String name, String text) {
        return file(name, text.getBytes(UTF_8));
    }

    public Form file(String name, byte[] bytes) {
        return add("name=\"" + name + "\"; filename=\"" + name + ".csv\"", bytes);
    }

    public byte[] toBytes() {
        var body = new ByteArrayOutputStream();
        body.writeBytes(parts.toByteArray());
        body.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
        return body.toByteArray();
    }

    private Form add(String disposition, byte[] content) {
        parts.writeBytes(
                ("--" + BOUNDARY + "\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n").getBytes(UTF_8));
        parts.writeBytes(content);
        parts.writeBytes("\r\n".getBytes(UTF_8));
        return this;
    }
}
