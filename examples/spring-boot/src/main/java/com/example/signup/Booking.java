package com.example.signup;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;

public class Booking {
    private long id;
    private LocalDate arrival;
    private LocalDate departure;
    private Instant madeAt;
    private Map<String, Object> wishes;

    /** Neither the page nor the schema sees this. */
    @JsonIgnore
    public String clerk = "nobody yet";

    public long getId() {
        return id;
    }

    public void setId(long id) {
        this.id = id;
    }

    public LocalDate getArrival() {
        return arrival;
    }

    public void setArrival(LocalDate arrival) {
        this.arrival = arrival;
    }

    public LocalDate getDeparture() {
        return departure;
    }

    public void setDeparture(LocalDate departure) {
        this.departure = departure;
    }

    public Instant getMadeAt() {
        return madeAt;
    }

    public void setMadeAt(Instant madeAt) {
        this.madeAt = madeAt;
    }

    public Map<String, Object> getWishes() {
        return wishes;
    }

    public void setWishes(Map<String, Object> wishes) {
        this.wishes = wishes;
    }
}
