package parts;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** What the call sites got that have no bean to keep it in. */
public class Seen {
    public static final List<Client> ALL = new CopyOnWriteArrayList<>();
    public static final List<Client> NOTES = new CopyOnWriteArrayList<>();

    /** Set while the context closes, after which nothing would ask for a deferred value. */
    public static volatile boolean isClosing;

    public static void put(String site, Object value) {
        ALL.add(new Client(site, isClosing ? Later.resolve(value) : value));
    }

    /** What code found out about its object, which must stay the same when that is the bean. */
    public static void note(String site, Object value) {
        NOTES.add(new Client(site, String.valueOf(value)));
    }
}
