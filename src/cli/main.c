/* spanwise-cli: the window's work without a display. */

#include <stdio.h>

#include "cli/sw-meter.h"
#include "config.h"
#include "core/sw-locale.h"
#include "document/sw-bridge-diaphragms.h"
#include "document/sw-safe-write.h"
#include "document/sw-xml.h"
#include "items/steel-bridge/design/sw-bracing.h"
#include "report/sw-json.h"
#include "report/sw-package.h"
#include "report/sw-text-summary.h"
#include "report/sw-workbook.h"

typedef enum { EXIT_PASS, EXIT_FAIL, EXIT_BAD_INPUT } ExitStatus;

typedef struct {
    gboolean json, steps, strict, version;
    char *output;
    char **words; /* the command, then the files */
} Options;

typedef struct {
    SwNode *project;
    SwSnapshot *snapshot;
    const char *name;
} Input;

typedef struct {
    const char *name;
    ExitStatus (*run)(const Input *input, const Options *options);
    gboolean writes_file;
} Command;

static SwCalculation *calculate(SwSnapshot *snapshot)
{
    g_autoptr(SwMeter) meter = sw_meter_new(_("Calculating"));
    return sw_calculate(snapshot, sw_meter_get_progress(meter), NULL);
}

static GBytes *write_package(SwCalculation *calculation, GError **error)
{
    g_autoptr(SwMeter) meter = sw_meter_new(_("Writing the package"));
    return sw_package_write_pdf(calculation, sw_meter_get_progress(meter), NULL, error);
}

static ExitStatus exit_status(const SwCalculation *calculation, const Options *options)
{
    SwVerdict verdict = sw_calculation_get_verdict(calculation);
    if (verdict.status == SW_STATUS_FAIL || (options->strict && !sw_verdict_is_complete(verdict)))
        return EXIT_FAIL;
    return EXIT_PASS;
}

static ExitStatus write_output(const Options *options, gconstpointer contents, size_t length,
                               ExitStatus status)
{
    g_autoptr(GError) error = NULL;
    if (sw_write_file(options->output, contents, length, &error))
        return status;
    fprintf(stderr, "%s\n", error->message);
    return EXIT_BAD_INPUT;
}

static ExitStatus check(const Input *input, const Options *options)
{
    g_autoptr(SwCalculation) calculation = calculate(input->snapshot);
    g_autofree char *text = options->json ? sw_json_write(calculation, options->steps)
                                          : sw_text_summary(calculation, input->name);
    if (printf("%s%s", text, options->json ? "\n" : "") < 0 || fflush(stdout) != 0) {
        fprintf(stderr, _("spanwise-cli: the results cannot be written to standard output\n"));
        return EXIT_BAD_INPUT;
    }
    return exit_status(calculation, options);
}

/* Takes ownership of the contents, which are NULL if making them set the error. */
static ExitStatus deliver(const SwCalculation *calculation, GBytes *contents, const GError *error,
                          const Options *options)
{
    g_autoptr(GBytes) owned = contents;
    if (!owned) {
        fprintf(stderr, "%s: %s\n", options->output, error->message);
        return EXIT_BAD_INPUT;
    }
    return write_output(options, g_bytes_get_data(owned, NULL), g_bytes_get_size(owned),
                        exit_status(calculation, options));
}

static ExitStatus report(const Input *input, const Options *options)
{
    g_autoptr(SwCalculation) calculation = calculate(input->snapshot);
    g_autoptr(GError) error = NULL;
    GBytes *pdf = write_package(calculation, &error);
    return deliver(calculation, pdf, error, options);
}

static ExitStatus export(const Input *input, const Options *options)
{
    g_autoptr(SwCalculation) calculation = calculate(input->snapshot);
    g_autoptr(GError) error = NULL;
    GBytes *workbook = sw_workbook_write(calculation, &error);
    return deliver(calculation, workbook, error, options);
}

static ExitStatus convert(const Input *input, const Options *options)
{
    g_autofree char *text = sw_xml_write(input->project);
    return write_output(options, text, strlen(text), EXIT_PASS);
}

static void brace_bridge(SwNode *project, const SwSnapshotItem *item, GString *summary)
{
    g_autoptr(SwMeter) meter = sw_meter_new(_("Finding braces"));
    g_autoptr(SwBracing) bracing =
        sw_suggest_bracing(item->input, sw_meter_get_progress(meter), NULL);
    g_autofree char *braces = sw_bracing_describe(bracing);
    sw_bridge_add_braces(sw_node_find_serial(project, item->node), bracing->braces);
    g_string_append_printf(summary, "%s: %s\n", sw_snapshot_item_get_name(item), braces);
    for (guint i = 0; i < bracing->advice->len; i++)
        g_string_append_printf(summary, "  %s\n", (char *)bracing->advice->pdata[i]);
}

/* The exit status is that of checking the project as it is written. */
static ExitStatus fix(const Input *input, const Options *options)
{
    g_autoptr(GString) summary = g_string_new(NULL);
    g_autoptr(GPtrArray) faults = sw_faults_new();
    for (guint i = 0; i < input->snapshot->items.n; i++)
        if (input->snapshot->items.at[i].kind == &sw_steel_bridge_kind)
            brace_bridge(input->project, &input->snapshot->items.at[i], summary);
    g_autoptr(SwSnapshot) braced = sw_snapshot_new(input->project, faults);
    g_return_val_if_fail(braced != NULL, EXIT_BAD_INPUT);
    g_autoptr(SwCalculation) calculation = calculate(braced);
    if (convert(input, options) == EXIT_BAD_INPUT)
        return EXIT_BAD_INPUT;
    fputs(summary->str, stdout);
    g_autofree char *verdict = sw_verdict_dup_words(sw_calculation_get_verdict(calculation));
    printf("%s: %s\n", input->name, verdict);
    return exit_status(calculation, options);
}

static const Command commands[] = {{"fix", fix, TRUE},
                                   {"check", check, FALSE},
                                   {"report", report, TRUE},
                                   {"export", export, TRUE},
                                   {"convert", convert, TRUE}};

static ExitStatus run_on_file(const Command *command, const char *path, const Options *options)
{
    g_autofree char *name = g_filename_display_name(path);
    g_autoptr(GPtrArray) faults = sw_faults_new();
    g_autoptr(SwNode) project = sw_xml_read_file(path, faults);
    g_autoptr(SwSnapshot) snapshot = project ? sw_snapshot_new(project, faults) : NULL;
    g_autofree char *complaints = sw_faults_to_text(faults, name);
    fputs(complaints, stderr);
    if (!snapshot || sw_faults_count_errors(faults) > 0)
        return EXIT_BAD_INPUT;
    return command->run(&(Input){project, snapshot, name}, options);
}

static gboolean is_same_file(const char *a, const char *b)
{
    g_autoptr(GFile) first = g_file_new_for_path(a);
    g_autoptr(GFile) second = g_file_new_for_path(b);
    g_autoptr(GFileInfo) one = g_file_query_info(first, G_FILE_ATTRIBUTE_ID_FILE, 0, NULL, NULL);
    g_autoptr(GFileInfo) other = g_file_query_info(second, G_FILE_ATTRIBUTE_ID_FILE, 0, NULL, NULL);
    return one && other &&
           g_strcmp0(g_file_info_get_attribute_string(one, G_FILE_ATTRIBUTE_ID_FILE),
                     g_file_info_get_attribute_string(other, G_FILE_ATTRIBUTE_ID_FILE)) == 0;
}

/* What is wrong with the command line, or NULL. */
static const char *find_misuse(const Command *command, const Options *options)
{
    guint files = g_strv_length(options->words) - 1;
    if (files == 0)
        return _("no project file is named; name one after the command");
    if (options->steps && !options->json)
        return _("--steps needs --json; give both");
    if (options->strict && command->run == convert)
        return _("convert checks nothing; leave out --strict");
    if (!command->writes_file && options->output)
        return _("check writes to standard output; leave out -o");
    if (command->writes_file && options->json)
        return _("--json goes with check; leave it out");
    if (command->writes_file && !options->output)
        return _("no output file is named; give one with -o");
    if ((command->writes_file || options->json) && files > 1)
        return _("more than one project file is named; name just one");
    if (command->writes_file && command->run != convert && command->run != fix &&
        is_same_file(options->words[1], options->output))
        return _("the output would replace the project file; give another name with -o");
    return NULL;
}

static ExitStatus refuse_usage(const char *message)
{
    fprintf(stderr, _("spanwise-cli: %s\nSee spanwise-cli --help.\n"), message);
    return EXIT_BAD_INPUT;
}

static ExitStatus run(const Options *options)
{
    if (options->version) {
        printf("spanwise-cli %s\n", SW_VERSION);
        return EXIT_PASS;
    }
    if (!options->words)
        return refuse_usage(_("no command is given; start with one such as check"));
    for (const Command *command = commands; command < commands + G_N_ELEMENTS(commands);
         command++) {
        if (!g_str_equal(command->name, options->words[0]))
            continue;
        const char *misuse = find_misuse(command, options);
        if (misuse)
            return refuse_usage(misuse);
        ExitStatus worst = EXIT_PASS;
        for (char **path = options->words + 1; *path; path++) {
            ExitStatus status = run_on_file(command, *path, options);
            worst = MAX(worst, status);
        }
        return worst;
    }
    g_autofree char *message = g_strdup_printf(
        _("“%s” is not a command; start with one such as check"), options->words[0]);
    return refuse_usage(message);
}

int main(int argc, char **argv)
{
    Options options = {0};
    const GOptionEntry entries[] = {
        {"json", 0, 0, G_OPTION_ARG_NONE, &options.json,
         N_("With check: write all results as JSON"), NULL},
        {"steps", 0, 0, G_OPTION_ARG_NONE, &options.steps,
         N_("With --json: add each check’s working"), NULL},
        {"strict", 0, 0, G_OPTION_ARG_NONE, &options.strict,
         N_("Exit with 1 also if something is not checked"), NULL},
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &options.output, N_("The file to write"),
         N_("OUT")},
        {"version", 0, 0, G_OPTION_ARG_NONE, &options.version, N_("Print the version"), NULL},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options.words, NULL,
         N_("COMMAND FILE…")},
        G_OPTION_ENTRY_NULL,
    };

    sw_locale_init();
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_autoptr(GError) error = NULL;
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
    g_option_context_set_summary(
        context,
        _("Commands:\n"
          "  check FILE…                     a summary of every check\n"
          "  check --json [--steps] FILE     all results, on standard output\n"
          "  report FILE -o OUT.pdf          the calculation package\n"
          "  export FILE -o OUT.xlsx         every check and table, as a workbook\n"
          "  fix FILE -o OUT.spanwise        the project, with the temporary braces it needs\n"
          "  convert FILE -o OUT.spanwise    the project, in the current format"));
    g_option_context_set_description(
        context, _("Exit status: 0 no check fails, 1 a check fails, 2 bad input or usage."));
#ifdef G_OS_WIN32
    g_auto(GStrv) arguments = g_win32_get_command_line();
#else
    g_auto(GStrv) arguments = g_strdupv(argv);
#endif
    ExitStatus status = g_option_context_parse_strv(context, &arguments, &error)
                            ? run(&options)
                            : refuse_usage(error->message);
    g_free(options.output);
    g_strfreev(options.words);
    return (int)status;
}
