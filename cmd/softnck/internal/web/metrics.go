package web

import (
	"fmt"
	"net/http"
	"strconv"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/softnck/softnck/cmd/softnck/internal/clock"
)

func (s *server) metrics() http.Handler {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collector{s}, collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	return promhttp.HandlerFor(registry, promhttp.HandlerOpts{MaxRequestsInFlight: maxCallsAtOnce})
}

// A collector reads the shared state at each scrape. It describes nothing beforehand, as that would take a state too.
type collector struct{ *server }

func (collector) Describe(chan<- *prometheus.Desc) {}

type labels = prometheus.Labels

type scrape chan<- prometheus.Metric

func (to scrape) gauge(name, help string, value float64, l labels) {
	to <- prometheus.MustNewConstMetric(prometheus.NewDesc("softnck_"+name, help, nil, l), prometheus.GaugeValue, value)
}

func (to scrape) counter(name, help string, value float64, l labels) {
	to <- prometheus.MustNewConstMetric(prometheus.NewDesc("softnck_"+name+"_total", help, nil, l), prometheus.CounterValue, value)
}

func (c collector) Collect(metrics chan<- prometheus.Metric) {
	to := scrape(metrics)
	st, err := c.currentState()
	to.gauge("up", "1 if the kernel answers.", oneIf(err == nil), nil)
	to.gauge("info", "The version and the machine.", 1, labels{"version": c.Version, "machine": c.Machine.Name()})
	if err != nil {
		return
	}
	to.counter("cycles", "Cycles run.", float64(st.Cycles), nil)
	to.counter("cycle_overruns", "Cycles that ended after the next was due.", st.signal("nc.cycleOverruns"), nil)
	to.gauge("cycle_load_ratio", "The last cycle's work, as a share of the cycle time.", st.signal("nc.cycleLoad")/100, nil)
	to.gauge("cycle_peak_load_ratio", "The highest load since the start.", st.signal("nc.cyclePeakLoad")/100, nil)
	to.gauge("ready", "1 if the NC can work.", st.signal("nc.ready"), nil)
	to.gauge("alarms", "Active alarms and messages.", float64(len(st.Alarms)), nil)
	to.gauge("holds", "Reasons for which something waits.", float64(len(st.Holds)), nil)
	to.gauge("forces", "Forced signals.", float64(len(st.Forces)), nil)
	to.gauge("panels", "Open panels.", float64(st.Panels), nil)
	if link := st.ClientLink; link != nil {
		to.gauge("plc_link_up", "1 if the polled PLC's signals arrive.", oneIf(link.Connected && link.Problem == ""), nil)
	}
	active := map[int]float64{}
	for _, alarm := range st.Alarms {
		active[alarm.Number]++
	}
	for number, count := range active {
		to.gauge("alarm_active", "Active alarms with this number.", count, labels{"number": strconv.Itoa(number)})
	}
	to.channels(st)
	for i, axis := range c.Machine.Layout().Axes() {
		of := func(member string) float64 { return st.signal(fmt.Sprintf("axis%d.%s", i+1, member)) }
		to.gauge("axis_position", "Actual position in machine coordinates, in mm or degrees.", of("position"), labels{"axis": axis})
		to.gauge("axis_velocity", "Actual velocity, in mm/s or degrees/s.", of("velocity"), labels{"axis": axis})
		to.gauge("axis_following_error", "Following error, in mm or degrees.", of("followingError"), labels{"axis": axis})
		to.gauge("axis_referenced", "1 if a measuring system knows machine zero.", max(of("referenced"), of("referenced2")), labels{"axis": axis})
	}
	if wakeUps, err := c.currentWakeUps(); err == nil {
		to <- histogramOf(wakeUps)
	}
}

func (to scrape) channels(st *state) {
	for i, channel := range st.Channels {
		n := strconv.Itoa(channel.Number)
		of := func(name string) float64 {
			value, _ := st.Variables["/Channel/State/"+name][i][0].(number)
			return float64(value)
		}
		for _, name := range []string{"reset", "running", "stopped", "interrupted"} {
			to.gauge("channel_state", "1 for the state that the channel's program is in.", oneIf(channel.State == name), labels{"channel": n, "state": name})
		}
		for _, name := range []string{"AUTO", "MDA", "JOG"} {
			to.gauge("channel_mode", "1 for the mode that the channel is in.", oneIf(channel.Mode == name), labels{"channel": n, "mode": name})
		}
		to.gauge("feed_override_ratio", "The feed override.", of("feedRateIpoOvr")/100, labels{"channel": n})
		to.counter("parts", "Parts made.", of("totalParts"), labels{"channel": n})
		to.counter("operating_seconds", "Time that programs have run in AUTO.", of("operatingTime"), labels{"channel": n})
	}
}

// histogramOf keeps the bounds that are powers of two, from 8 µs to 16 ms.
func histogramOf(d clock.Distribution) prometheus.Metric {
	buckets, count := map[float64]uint64{}, uint64(0)
	for _, b := range d.Buckets {
		count += b.Count
	}
	for bound := 8; bound <= 1<<14; bound *= 2 {
		var below uint64
		for _, b := range d.Buckets {
			if b.Below <= bound {
				below += b.Count
			}
		}
		buckets[float64(bound)/1e6] = below
	}
	description := prometheus.NewDesc("softnck_cycle_wake_up_seconds", "How long after their time the cycles began.", nil, nil)
	return prometheus.MustNewConstHistogram(description, count, d.Seconds, buckets)
}

func oneIf(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}
