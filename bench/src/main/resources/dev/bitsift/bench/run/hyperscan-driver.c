/* Times Hyperscan on bit patterns as JMH times a Java search.
 * Usage: driver TEXT PLAN ROUND_BYTES WARM_UPS ITERATIONS MILLISECONDS; with no arguments it prints Hyperscan's version.
 * PLAN has a line for each set of patterns: strings of 0 and 1, with spaces between. Then comes a line for each job:
 * "job SET OFFSET LENGTH MATCHES". An iteration runs whole rounds of jobs until its time is up, and prints its GB/s. */
#define _GNU_SOURCE
#include <hs/hs.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* A shorter pattern has a shift with no whole byte. */
#define MIN_LITERAL_BITS 15

/* A pattern at one shift, as bytes. Only the first and last can be partial. */
struct row {
    unsigned char *value, *mask;
    int length, head, whole;
};

enum { EXPRESSIONS, LITERALS, MODES };

struct set {
    struct row *rows;
    unsigned *ids;
    int count;
    hs_database_t *databases[MODES];
    long nanos[MODES];
    int mode;
};

struct job {
    long set, offset, length, matches;
};

static struct set *sets;
static struct job *jobs;
static int set_count, job_count;
static const unsigned char *whole_text, *text;
static long text_length, matches;
static hs_scratch_t *scratch;

static void fail(const char *why) {
    printf("%s\n", why);
    exit(2);
}

static struct row lay_out(const char *bits, int m, int shift) {
    int length = (shift + m + 7) / 8, head = shift > 0;
    struct row r = {calloc(length, 1), calloc(length, 1), length, head, (shift + m) / 8 - head};
    for (int i = 0; i < m; i++) {
        r.mask[(shift + i) / 8] |= 0x80 >> (shift + i) % 8;
        r.value[(shift + i) / 8] |= (bits[i] == '1' ? 0x80 : 0) >> (shift + i) % 8;
    }
    return r;
}

static int count_match(unsigned id, unsigned long long from, unsigned long long to, unsigned flags, void *rows) {
    matches++;
    return 0;
}

static int check_edges(unsigned id, unsigned long long from, unsigned long long to, unsigned flags, void *rows) {
    const struct row *r = (const struct row *)rows + id;
    long start = (long)to - r->whole - r->head;
    int last = r->length - 1;
    matches += start >= 0 && start + r->length <= text_length && (text[start] & r->mask[0]) == r->value[0]
            && (text[start + last] & r->mask[last]) == r->value[last];
    return 0;
}

/* Partial bytes become character classes, so that Hyperscan does all the work. */
static hs_database_t *as_expressions(const struct set *set) {
    char *expressions[set->count];
    for (int id = 0; id < set->count; id++) {
        const struct row *r = &set->rows[id];
        size_t size;
        FILE *out = open_memstream(&expressions[id], &size);
        for (int i = 0; i < r->length; i++) {
            fputc('[', out);
            for (int c = 0; c < 256; c++)
                if ((c & r->mask[i]) == r->value[i]) fprintf(out, "\\x%02X", c);
            fputc(']', out);
        }
        fclose(out);
    }
    hs_database_t *database;
    hs_compile_error_t *error;
    if (hs_compile_multi((const char *const *)expressions, NULL, set->ids, set->count, HS_MODE_BLOCK, NULL, &database, &error))
        fail(error->message);
    return database;
}

/* The whole bytes become literals, Hyperscan's fastest path, and the callback checks the partial ones. */
static hs_database_t *as_literals(const struct set *set) {
    const char *literals[set->count];
    size_t lengths[set->count];
    unsigned flags[set->count];
    for (int id = 0; id < set->count; id++) {
        literals[id] = (const char *)set->rows[id].value + set->rows[id].head;
        lengths[id] = set->rows[id].whole;
        flags[id] = 0;
    }
    hs_database_t *database;
    hs_compile_error_t *error;
    return hs_compile_lit_multi(literals, flags, set->ids, lengths, set->count, HS_MODE_BLOCK, NULL, &database, &error)
            ? NULL : database;
}

static struct set compile(char *line) {
    struct set set = {0};
    int all_long = 1;
    for (char *bits = strtok(line, " \r\n"); bits; bits = strtok(NULL, " \r\n")) {
        set.rows = realloc(set.rows, (set.count + 8) * sizeof *set.rows);
        set.ids = realloc(set.ids, (set.count + 8) * sizeof *set.ids);
        for (int shift = 0; shift < 8; shift++, set.count++) {
            set.rows[set.count] = lay_out(bits, strlen(bits), shift);
            set.ids[set.count] = set.count;
        }
        all_long &= strlen(bits) >= MIN_LITERAL_BITS;
    }
    if (all_long) set.databases[LITERALS] = as_literals(&set);
    set.databases[EXPRESSIONS] = as_expressions(&set);
    for (int mode = 0; mode < MODES; mode++)
        if (set.databases[mode] && hs_alloc_scratch(set.databases[mode], &scratch)) fail("cannot allocate scratch space");
    return set;
}

static long nanos(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000000000L + now.tv_nsec;
}

static int run(const struct job *job, int mode) {
    const struct set *set = &sets[job->set];
    text = whole_text + job->offset;
    text_length = job->length;
    matches = 0;
    if (hs_scan(set->databases[mode], (const char *)text, text_length, 0, scratch,
                mode == LITERALS ? check_edges : count_match, set->rows)) {
        /* Some long literals fail on text with long runs. */
        if (mode == EXPRESSIONS) fail("the scan failed");
        return 0;
    }
    if (matches != job->matches) fail("its count is wrong");
    return 1;
}

/* Each set gets the mode that is faster on its own jobs, each job counting at its best of a few tries. */
static void choose_modes(int tries) {
    for (int i = 0; i < job_count; i++) {
        struct set *set = &sets[jobs[i].set];
        for (int mode = 0; mode < MODES; mode++) {
            long best = LONG_MAX;
            for (int try = 0; try < tries && set->databases[mode]; try++) {
                long began = nanos();
                if (!run(&jobs[i], mode)) set->databases[mode] = NULL;
                long took = nanos() - began;
                if (took < best) best = took;
            }
            if (set->databases[mode]) set->nanos[mode] += best;
        }
        set->mode = set->databases[LITERALS] && set->nanos[LITERALS] < set->nanos[EXPRESSIONS] ? LITERALS : EXPRESSIONS;
    }
}

static double iteration(long round_bytes, long budget) {
    static int next;
    long began = nanos(), bytes = 0, took;
    do {
        for (long end = bytes + round_bytes; bytes < end; next = (next + 1) % job_count) {
            if (!run(&jobs[next], sets[jobs[next].set].mode)) fail("the scan failed");
            bytes += jobs[next].length;
        }
    } while ((took = nanos() - began) < budget);
    return (double)bytes / took;
}

static void read_text(const char *name) {
    FILE *file = fopen(name, "rb");
    if (!file || fseek(file, 0, SEEK_END)) fail("cannot open the text");
    size_t length = ftell(file);
    unsigned char *bytes = malloc(length);
    rewind(file);
    if (!bytes || fread(bytes, 1, length, file) != length) fail("cannot read the text");
    whole_text = bytes;
}

static void read_plan(const char *name) {
    FILE *file = fopen(name, "r");
    if (!file) fail("cannot open the plan");
    char *line = NULL;
    size_t capacity = 0;
    struct job job;
    while (getline(&line, &capacity, file) > 0) {
        if (sscanf(line, "job %ld %ld %ld %ld", &job.set, &job.offset, &job.length, &job.matches) == 4) {
            jobs = realloc(jobs, (job_count + 1) * sizeof *jobs);
            jobs[job_count++] = job;
        } else {
            sets = realloc(sets, (set_count + 1) * sizeof *sets);
            sets[set_count++] = compile(line);
        }
    }
}

int main(int argc, char **argv) {
    if (argc != 7) return puts(hs_version()) < 0;
    read_text(argv[1]);
    read_plan(argv[2]);
    choose_modes(3);
    for (int i = -atoi(argv[4]); i < atoi(argv[5]); i++) {
        double speed = iteration(atol(argv[3]), atol(argv[6]) * 1000000L);
        if (i >= 0) printf("%.9g\n", speed);
    }
    return 0;
}
