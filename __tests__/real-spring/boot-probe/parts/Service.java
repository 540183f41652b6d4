package parts;

public interface Service {
    String label();

    String state();

    Service tag(String tag);
}
