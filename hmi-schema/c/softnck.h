/* Maps the image of a softnck on the same Linux machine; docs/image.md gives the format.
 *
 * Include this before any other header. One scan is nck_read, then nck_get and
 * nck_set, then nck_post. One thread uses an nck_image at a time.
 */
#ifndef SOFTNCK_H
#define SOFTNCK_H

#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <fcntl.h>
#include <float.h>
#include <linux/futex.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

typedef enum { NCK_BOOL, NCK_BYTE, NCK_INT, NCK_UINT, NCK_DINT, NCK_UDINT, NCK_REAL, NCK_LREAL } nck_type;

typedef struct {
    unsigned db, byte, mask;
    nck_type type;
    unsigned stride; /* bytes to the same signal of the next axis or mode group, if that is in this block */
} nck_signal;

#include "softnck_signals.h"

typedef enum {
    NCK_OK, NCK_NO_FILE, NCK_NO_IMAGE, NCK_NO_SLOT, NCK_DOWN, NCK_BUSY, NCK_NOT_WRITABLE, NCK_BAD_REQUEST
} nck_result;

static inline const char *nck_explain(nck_result result) {
    static const char *const texts[] = {
        "done", "the file cannot be opened and mapped", "the file is not an image of format 1",
        "all writers' slots are taken", "the kernel is not running", "too many edges wait for a cycle",
        "no bit of the request belongs to the PLC", "the request is too large, or has a wrong address or value",
    };
    return texts[result];
}

typedef struct {
    char magic[8];
    uint32_t version, file_size, data_offset, data_size, slots_offset, slot_count, slot_size, queue_length, entry_size;
    uint32_t block_count, mode_groups, channels, axes, step_clock, sequence, running;
    uint64_t cycles;
    int64_t pulse;
    uint32_t pid, answers, reserved1[8], doorbell, reserved2[31];
    struct { uint32_t db, offset, size, reserved; } directory[64];
    char axis_names[31][16];
} nck_header;

enum { NCK_MOST_CHANGES = 2032 };

typedef struct {
    uint32_t state, count;
    uint64_t until;
    char source[48];
    struct { uint16_t offset; uint8_t mask, value; } changes[NCK_MOST_CHANGES];
} nck_entry;

typedef struct { uint32_t posted, reserved1[15], answered, reserved2[15]; } nck_slot; /* its entries follow */

typedef struct {
    int file;
    size_t size;
    nck_header *header;
    nck_slot *slot;
    uint8_t *data;     /* the cycle that nck_read copied */
    nck_entry request; /* what nck_set has collected */
    int spoiled;       /* by a wrong nck_set */
} nck_image;

#define NCK_LOAD(field) __atomic_load_n(&(field), __ATOMIC_SEQ_CST)
#define NCK_STORE(field, value) __atomic_store_n(&(field), value, __ATOMIC_SEQ_CST)

/* The same signal of the nth axis, channel or mode group, given that of the first. */
static inline nck_signal nck_nth(nck_signal first, unsigned n) {
    first.byte += first.stride * (n - 1);
    first.db += first.stride ? 0 : n - 1;
    return first;
}

static inline struct flock nck_lock_at(off_t offset) {
    struct flock lock;
    memset(&lock, 0, sizeof lock);
    lock.l_type = F_WRLCK;
    lock.l_whence = SEEK_SET;
    lock.l_start = offset;
    lock.l_len = 1;
    return lock;
}

static inline int nck_alive(const nck_image *image) {
    struct timespec now;
    struct flock kernel = nck_lock_at(0);
    clock_gettime(CLOCK_MONOTONIC, &now);
    int64_t age = (int64_t)now.tv_sec * 1000000000 + now.tv_nsec - NCK_LOAD(image->header->pulse);
    return NCK_LOAD(image->header->running) == 1 && age <= 500000000 &&
           fcntl(image->file, F_OFD_GETLK, &kernel) == 0 && kernel.l_type != F_UNLCK;
}

static inline void nck_close(nck_image *image) {
    if (image->header) munmap(image->header, image->size);
    if (image->file >= 0) close(image->file);
    free(image->data);
    memset(image, 0, sizeof *image);
    image->file = -1;
}

static inline nck_result nck_attach(nck_image *image, const char *path) {
    struct stat status;
    image->file = open(path, O_RDWR | O_CLOEXEC);
    if (image->file < 0 || fstat(image->file, &status) != 0) return NCK_NO_FILE;
    image->size = (size_t)status.st_size;
    if (image->size < sizeof(nck_header)) return NCK_NO_IMAGE;
    void *memory = mmap(NULL, image->size, PROT_READ | PROT_WRITE, MAP_SHARED, image->file, 0);
    if (memory == MAP_FAILED) return NCK_NO_FILE;
    const nck_header *h = image->header = (nck_header *)memory;
    if (memcmp(h->magic, "SOFTNCK", 8) != 0 || h->version != 1 || h->file_size != image->size) return NCK_NO_IMAGE;
    if (!nck_alive(image)) return NCK_DOWN;
    image->data = (uint8_t *)calloc(h->data_size, 1);
    if (!image->data) return NCK_NO_FILE;
    for (uint32_t n = 0; n < h->slot_count; n++) {
        struct flock lock = nck_lock_at(h->slots_offset + n * h->slot_size);
        if (fcntl(image->file, F_OFD_SETLK, &lock) == 0) {
            image->slot = (nck_slot *)((char *)memory + lock.l_start);
            return NCK_OK;
        }
    }
    return NCK_NO_SLOT;
}

/* Maps the file and claims a writer's slot. `softnck why` calls this writer by its name. */
static inline nck_result nck_open(nck_image *image, const char *path, const char *name) {
    memset(image, 0, sizeof *image);
    strncpy(image->request.source, name, sizeof image->request.source - 1);
    nck_result result = nck_attach(image, path);
    if (result != NCK_OK) nck_close(image);
    return result;
}

/* Copies one whole cycle for nck_get. */
static inline nck_result nck_read(nck_image *image) {
    nck_header *h = image->header;
    while (nck_alive(image)) {
        uint32_t sequence = NCK_LOAD(h->sequence);
        if (sequence % 2 == 0) {
            memcpy(image->data, (const char *)h + h->data_offset, h->data_size);
            __atomic_thread_fence(__ATOMIC_ACQUIRE);
            if (NCK_LOAD(h->sequence) == sequence) return NCK_OK;
        }
        usleep(20); /* the kernel may need this core */
    }
    return NCK_DOWN;
}

static inline unsigned nck_size(nck_signal s) {
    static const unsigned sizes[] = {1, 1, 2, 2, 4, 4, 4, 8};
    return sizes[s.type];
}

/* Where the signal lies among all blocks, or -1 if this machine lacks it. */
static inline long nck_offset(const nck_image *image, nck_signal s) {
    const nck_header *h = image->header;
    for (uint32_t n = 0; n < h->block_count; n++)
        if (h->directory[n].db == s.db && s.byte + nck_size(s) <= h->directory[n].size)
            return (long)(h->directory[n].offset + s.byte);
    return -1;
}

typedef union { uint64_t bits; double number; } nck_lreal;
typedef union { uint32_t bits; float number; } nck_real;

/* A double holds every type exactly. A signal that this machine lacks reads 0. */
static inline double nck_get(const nck_image *image, nck_signal s) {
    long offset = nck_offset(image, s);
    uint64_t bits = 0;
    for (unsigned n = 0; offset >= 0 && n < nck_size(s); n++) bits = bits << 8 | image->data[offset + n];
    nck_lreal lreal = {bits};
    nck_real real = {(uint32_t)bits};
    switch (s.type) {
    case NCK_BOOL: return (bits & s.mask) != 0;
    case NCK_INT: return (int16_t)bits;
    case NCK_DINT: return (int32_t)bits;
    case NCK_REAL: return real.number;
    case NCK_LREAL: return lreal.number;
    default: return (double)bits;
    }
}

static inline int nck_on(const nck_image *image, nck_signal s) { return nck_get(image, s) != 0; }

/* Adds a write to the request. If the signal is absent or cannot hold the value, nck_post refuses all of it. */
static inline void nck_set(nck_image *image, nck_signal s, double value) {
    static const double lowest[] = {0, 0, INT16_MIN, 0, INT32_MIN, 0, -FLT_MAX, -DBL_MAX};
    static const double highest[] = {1, UINT8_MAX, INT16_MAX, UINT16_MAX, INT32_MAX, UINT32_MAX, FLT_MAX, DBL_MAX};
    nck_entry *request = &image->request;
    long offset = nck_offset(image, s);
    int fits = value >= lowest[s.type] && value <= highest[s.type] && (s.type >= NCK_REAL || value == (double)(int64_t)value);
    if (!fits || offset < 0 || request->count + nck_size(s) > NCK_MOST_CHANGES) {
        image->spoiled = 1;
        return;
    }
    nck_lreal lreal;
    nck_real real;
    uint64_t bits;
    switch (s.type) {
    case NCK_BOOL: bits = value != 0 ? s.mask : 0; break;
    case NCK_REAL: real.number = (float)value; bits = real.bits; break;
    case NCK_LREAL: lreal.number = value; bits = lreal.bits; break;
    default: bits = (uint64_t)(int64_t)value;
    }
    for (unsigned n = 0; n < nck_size(s); n++, request->count++) {
        request->changes[request->count].offset = (uint16_t)(offset + n);
        request->changes[request->count].mask = (uint8_t)s.mask;
        request->changes[request->count].value = (uint8_t)(bits >> 8 * (nck_size(s) - 1 - n));
    }
}

/* Waits until the slot has at most `open` unanswered requests and the kernel has run `cycles`. */
static inline int nck_await(nck_image *image, uint32_t open, uint64_t cycles) {
    nck_header *h = image->header;
    for (;;) {
        struct timespec patience = {0, 5000000};
        uint32_t answers = NCK_LOAD(h->answers);
        if (NCK_LOAD(image->slot->posted) - NCK_LOAD(image->slot->answered) <= open && NCK_LOAD(h->cycles) >= cycles) return 1;
        if (!nck_alive(image)) return 0;
        syscall(SYS_futex, &h->answers, FUTEX_WAIT, answers, &patience, NULL, 0);
    }
}

static inline nck_result nck_send(nck_image *image) {
    enum { POSTED, WITHDRAWN, WORKING, ACCEPTED, BUSY, NOT_WRITABLE };
    nck_header *h = image->header;
    if (!nck_alive(image) || !nck_await(image, h->queue_length - 1, 0)) return NCK_DOWN;
    uint32_t n = NCK_LOAD(image->slot->posted), unanswered = POSTED;
    nck_entry *entry = (nck_entry *)((char *)(image->slot + 1) + n % h->queue_length * h->entry_size);
    entry->count = image->request.count;
    memcpy(entry->source, image->request.source, sizeof entry->source);
    memcpy(entry->changes, image->request.changes, entry->count * sizeof entry->changes[0]);
    NCK_STORE(entry->state, POSTED);
    NCK_STORE(image->slot->posted, n + 1);
    __atomic_add_fetch(&h->doorbell, 1, __ATOMIC_SEQ_CST);
    if (h->step_clock) syscall(SYS_futex, &h->doorbell, FUTEX_WAKE, 1, NULL, NULL, 0);
    if (!nck_await(image, 0, 0)) {
        /* A kernel that only hangs must not act on the request later. */
        __atomic_compare_exchange_n(&entry->state, &unanswered, WITHDRAWN, 0, __ATOMIC_SEQ_CST, __ATOMIC_SEQ_CST);
        return NCK_DOWN;
    }
    switch (NCK_LOAD(entry->state)) {
    case ACCEPTED: return nck_await(image, 0, entry->until) ? NCK_OK : NCK_DOWN;
    case BUSY: return NCK_BUSY;
    case NOT_WRITABLE: return NCK_NOT_WRITABLE;
    default: return NCK_BAD_REQUEST;
    }
}

/* Has all that was set take effect in one cycle, and begins a new request. On
 * the step clock it returns after the cycles that the request asks for. */
static inline nck_result nck_post(nck_image *image) {
    nck_result result = image->spoiled ? NCK_BAD_REQUEST : image->request.count ? nck_send(image) : NCK_OK;
    image->request.count = 0;
    image->spoiled = 0;
    return result;
}

#endif
