package waypost.ingest.web;

/** The order of the handlers that see a request before its resource does. Quarkus's own lie between -300 and 0. */
public final class RouteOrder {
    public static final int HEADERS = -2000;
    public static final int CROSS_SITE = -1900;
    /** After Quarkus has made authentication available. */
    public static final int SIGN_IN = -50;
    /** Before Quarkus refuses a body that is declared too long. */
    public static final int DECLARED_LENGTH = -3;
    /** After Quarkus has set its limit for a body of unknown length. */
    public static final int STREAMED_LENGTH = -1;

    private RouteOrder() {}
}
