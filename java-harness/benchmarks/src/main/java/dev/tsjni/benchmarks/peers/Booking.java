package dev.tsjni.benchmarks.peers;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;

/** A bean as a service has it: an id, dates and a free-form map. */
public final class Booking {
    private long id;
    private String guest;
    private LocalDate day;
    private Instant created;
    private Map<String, Object> extras;

    public long getId() {
        return id;
    }

    public void setId(long id) {
        this.id = id;
    }

    public String getGuest() {
        return guest;
    }

    public void setGuest(String guest) {
        this.guest = guest;
    }

    public LocalDate getDay() {
        return day;
    }

    public void setDay(LocalDate day) {
        this.day = day;
    }

    public Instant getCreated() {
        return created;
    }

    public void setCreated(Instant created) {
        this.created = created;
    }

    public Map<String, Object> getExtras() {
        return extras;
    }

    public void setExtras(Map<String, Object> extras) {
        this.extras = extras;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Booking that
                && id == that.id
                && guest.equals(that.guest)
                && day.equals(that.day)
                && created.equals(that.created)
                && extras.equals(that.extras);
    }

    @Override
    public int hashCode() {
        return Objects.hash(id, guest, day, created, extras);
    }
}
