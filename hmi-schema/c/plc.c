/* A PLC that references the machine, starts the selected program and prints its
 * M functions. It exits with 0 at the program's end and with 1 on a fault.
 *
 *   softnck run mill --program demo --plc external --image /tmp/mill.image
 *   cc -o plc plc.c && ./plc /tmp/mill.image
 */
#include "softnck.h"

#include <stdio.h>

enum phase { POWER_ON, RESET, SELECT_REF, REFERENCE, SELECT_AUTO, START, RUN, FINISHED };

/* Times are counted in the NC's cycles, so they hold on both clocks. */
enum { SCAN_CYCLES = 10, SETTLE_CYCLES = 20, TOOL_CHANGE_CYCLES = 2000, PHASE_LIMIT_CYCLES = 300000 };

static nck_image nc;

static uint32_t now(void) { return (uint32_t)nck_get(&nc, NCK_NC_CYCLES); }

static void enable(void) {
    nck_set(&nc, NCK_CHAN1_FEED_OVERRIDE, 100);
    nck_set(&nc, NCK_CHAN1_FEED_OVERRIDE_ENABLE, 1);
    nck_set(&nc, NCK_CHAN1_RAPID_OVERRIDE, 100);
    nck_set(&nc, NCK_CHAN1_RAPID_OVERRIDE_ENABLE, 1);
    for (unsigned n = 1; n <= nc.header->axes; n++) {
        nck_set(&nc, nck_nth(NCK_AXIS1_FEED_OVERRIDE, n), 100);
        nck_set(&nc, nck_nth(NCK_AXIS1_SPINDLE_OVERRIDE, n), 100);
        nck_set(&nc, nck_nth(NCK_AXIS1_OVERRIDE_ENABLE, n), 1);
        nck_set(&nc, nck_nth(NCK_AXIS1_ENCODER1, n), 1);
        nck_set(&nc, nck_nth(NCK_AXIS1_CONTROLLER_ENABLE, n), 1);
        nck_set(&nc, nck_nth(NCK_AXIS1_PULSE_ENABLE, n), 1);
        /* On a real machine these three come from the PLC's own inputs. */
        nck_set(&nc, nck_nth(NCK_AXIS1_REFERENCE_CAM, n), nck_on(&nc, nck_nth(NCK_AXIS1_SIM_CAM, n)));
        nck_set(&nc, nck_nth(NCK_AXIS1_HARDWARE_LIMIT_MINUS, n), nck_on(&nc, nck_nth(NCK_AXIS1_SIM_LIMIT_MINUS, n)));
        nck_set(&nc, nck_nth(NCK_AXIS1_HARDWARE_LIMIT_PLUS, n), nck_on(&nc, nck_nth(NCK_AXIS1_SIM_LIMIT_PLUS, n)));
    }
}

/* Read-in disable is posted with the acknowledgement of M6, so the next block waits for the tool. */
static void serve_event(void) {
    static int changing_tool;
    static uint32_t change_began;
    double event = nck_get(&nc, NCK_NC_EVENT_NUMBER);
    if (event != 0 && event != nck_get(&nc, NCK_NC_EVENT_ACKNOWLEDGE)) {
        const nck_signal strobes[] = {NCK_CHAN1_M1_STROBE, NCK_CHAN1_M2_STROBE, NCK_CHAN1_M3_STROBE, NCK_CHAN1_M4_STROBE, NCK_CHAN1_M5_STROBE};
        const nck_signal values[] = {NCK_CHAN1_M1_VALUE, NCK_CHAN1_M2_VALUE, NCK_CHAN1_M3_VALUE, NCK_CHAN1_M4_VALUE, NCK_CHAN1_M5_VALUE};
        for (int slot = 0; slot < 5; slot++)
            if (nck_on(&nc, strobes[slot])) printf("M%.0f\n", nck_get(&nc, values[slot]));
        if (nck_on(&nc, NCK_CHAN1_DECODED_M6)) {
            changing_tool = 1;
            change_began = now();
        }
        nck_set(&nc, NCK_NC_EVENT_ACKNOWLEDGE, event);
    }
    changing_tool = changing_tool && now() - change_began < TOOL_CHANGE_CYCLES;
    nck_set(&nc, NCK_CHAN1_READ_IN_DISABLE, changing_tool);
}

static int is_done(enum phase phase, int settled) {
    int in_reset = nck_on(&nc, NCK_CHAN1_CHANNEL_RESET);
    switch (phase) {
    case POWER_ON: return settled; /* a key that is down at the first heartbeat does not count */
    case RESET: return settled && in_reset && nck_on(&nc, NCK_CHAN1_READY);
    case SELECT_REF: return settled && nck_on(&nc, NCK_MODE_GROUP1_REF_ACTIVE);
    case REFERENCE: return settled && nck_on(&nc, NCK_CHAN1_ALL_REFERENCED) && !nck_on(&nc, NCK_CHAN1_REFERENCING);
    case SELECT_AUTO: return nck_on(&nc, NCK_MODE_GROUP1_AUTO_ACTIVE);
    case START: return settled && (!in_reset || nck_on(&nc, NCK_CHAN1_PROGRAM_END));
    default: return in_reset && nck_on(&nc, NCK_CHAN1_PROGRAM_END);
    }
}

static void press_keys(enum phase phase) {
    nck_set(&nc, NCK_CHAN1_RESET, phase == RESET); /* clears the alarm 2000 that an earlier run has left */
    nck_set(&nc, NCK_MODE_GROUP1_SELECT_JOG, phase == SELECT_REF);
    nck_set(&nc, NCK_MODE_GROUP1_SELECT_REF, phase == SELECT_REF);
    nck_set(&nc, NCK_CHAN1_REFERENCE, phase == REFERENCE);
    nck_set(&nc, NCK_MODE_GROUP1_SELECT_AUTO, phase == SELECT_AUTO);
    nck_set(&nc, NCK_CHAN1_NC_START, phase == START);
}

static void must(nck_result result) {
    if (result == NCK_OK) return;
    fprintf(stderr, "plc: %s\n", nck_explain(result));
    exit(1);
}

int main(int count, char **arguments) {
    if (count != 2) {
        fprintf(stderr, "usage: plc IMAGE\n");
        return 2;
    }
    must(nck_open(&nc, arguments[1], "plc.c"));
    must(nck_read(&nc));
    enum phase phase = POWER_ON;
    uint32_t began = now();
    while (phase != FINISHED) {
        nck_set(&nc, NCK_NC_PLC_HEARTBEAT, (uint16_t)((unsigned)nck_get(&nc, NCK_NC_PLC_HEARTBEAT) + 1));
        enable();
        serve_event();
        press_keys(phase);
        nck_set(&nc, NCK_NC_RUN_CYCLES, SCAN_CYCLES); /* acts on the step clock only */
        must(nck_post(&nc));
        if (!nc.header->step_clock) usleep(SCAN_CYCLES * 1000);
        must(nck_read(&nc));
        if (phase > RESET && nck_on(&nc, NCK_NC_ALARM_COUNT)) {
            fprintf(stderr, "plc: alarm %.0f; `softnck alarms` explains it\n", nck_get(&nc, NCK_NC_ALARM1));
            return 1;
        }
        if (phase < RUN && now() - began > PHASE_LIMIT_CYCLES) {
            fprintf(stderr, "plc: the program does not start; `softnck why` says what is missing\n");
            return 1;
        }
        if (is_done(phase, now() - began >= SETTLE_CYCLES)) {
            phase = (enum phase)(phase + 1);
            began = now();
        }
    }
    for (unsigned n = 1; n <= nc.header->axes; n++)
        if (!nck_on(&nc, nck_nth(NCK_AXIS1_IS_SPINDLE, n)))
            printf("%s ends at %.3f\n", nc.header->axis_names[n - 1], nck_get(&nc, nck_nth(NCK_AXIS1_SETPOINT, n)));
    nck_close(&nc);
    return 0;
}
