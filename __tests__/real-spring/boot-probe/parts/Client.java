package parts;

/** A bean that keeps what a call site gave it. */
public class Client {
    private final String site;
    private final Object value;

    public Client(String site, Object value) {
        this.site = site;
        this.value = value;
    }

    public String site() {
        return site;
    }

    public Object value() {
        return value;
    }
}
