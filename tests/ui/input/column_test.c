// Rows and columns, as spreadsheets copy them.
#include <stdlib.h>
#include <string.h>

#include "calc/script/runner.h"
#include "tests/support/test.h"
#include "ui/input/column.h"

static Calculator calculator;

static int start(void **state) {
    (void)state;
    Problem problem;
    return calculator_start(&calculator, NULL, &problem) ? 0 : -1;
}

static void assert_gives(const char *pasted, const char *line, const char *expected) {
    Diagnostic remark;
    script_run(&calculator, text_of(line), SCRIPT_CALCULATION, &remark);
    const DisplayText display = calculator_display(&calculator);
    if (remark.cause[0] != '\0' || strcmp(display.text, expected) != 0) {
        fail_msg("%s: %s gives %s, not %s. %s", pasted, line, display.text, expected, remark.cause);
    }
}

// The note must hold `note`, and be empty if that is.
static void sums_to(const char *text, const char *sum, const char *count, const char *note) {
    Column column;
    Problem why;
    if (!column_read(text_of(text), &column, &why)) {
        fail_msg("%s: %s", text, why.text);
    }
    if (strstr(column.note.text, note) == NULL || (*note == '\0') != (*column.note.text == '\0')) {
        fail_msg("%s: the note is \"%s\"", text, column.note.text);
    }
    assert_gives(text, column.script, sum);
    assert_gives(text, "count", count);
    column_free(&column);
}

static void refused(const char *text, const char *cause) {
    Column column;
    Problem why = {"accepted"};
    if (column_read(text_of(text), &column, &why) || strstr(why.text, cause) == NULL) {
        fail_msg("%s: %s", text, why.text);
    }
    column_free(&column);
}

TEST(cells_are_parted_in_many_ways) {
    sums_to("1\n2\n3.5\n", "6.5", "3", "");
    sums_to("1\r\n\r\n-2\r\n+4\r\n", "3", "3", "");
    sums_to("1\r2\r", "3", "2", "");
    sums_to("5\t-2\t\t-1\n", "2", "3", "");
    sums_to("1; 2,5; 3", "6.5", "3", "");
    sums_to("1, 2, 3", "6", "3", "");
    sums_to("\t10\t\n\t20\t\n", "30", "2", "");
    sums_to("\"1,234.50\"\n\"2,000\"\n", "3234.5", "2", "");
}

TEST(an_amount_has_many_forms) {
    static const char *const cases[][2] = {
        {"(1,234.00)\n", "-1234"},
        {"1.234,56 EUR", "1234.56"},
        {"USD 2.00", "2"},
        {"R$ 5", "5"},
        {"12 kr", "12"},
        {"CHF 1'000", "1000"},
        {"500-\n", "-500"},
        {"1,23,456", "123456"},
        {"\"1,234.50\"", "1234.5"},
        {"kr. 12,50", "12.5"},
        {"Rs.1,200", "1200"},
        {"US$1,200", "1200"},
        {"-EUR 5", "-5"},
        {"EUR -5", "-5"},
        {"(5 zł)", "-5"},
        {"1.234,50- €", "-1234.5"},
        {"1.234,50 €-", "-1234.5"},
        {"1.234,- €", "1234"},
        {"Fr. 500.–", "500"},
        {"500,--", "500"},
        {"$.50", "0.5"},
        {"1,200円", "1200"},
        {"100 руб.", "100"},
        {"1,234 USD", "1234"},
        {"$120", "120"},
        {"-$120", "-120"},
        {"$FF", "255"},
        {"-2 3/4", "-2.75"},
        {"½", "0.5"},
        {"$ -", "0"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        sums_to(cases[i][0], cases[i][1], "1", "");
    }
    sums_to("$100\n$1,200\n-$50\n$-50\n($200.00)\n $ (100) \n $ -   \n", "900", "7", "");
    sums_to("1.5E+03\n2,000.5\n1e-1", "3500.6", "3", "");
    sums_to("10%\n12.5 %", "0.225", "2", "");
    sums_to("12°30'\n0°30'", "13", "2", "");
    refused("1\n5 CR", "this is no number");
    refused("1\n5 ft", "this is no number");
    refused("1\n-5-", "this is no number");
}

static bool is_formula(const char *text) {
    Column column;
    Problem why;
    assert_true(column_read(text_of(text), &column, &why));
    column_free(&column);
    return column.is_formula;
}

TEST(only_a_cell_is_negative_by_its_parentheses) {
    assert_true(is_formula("(5)"));
    assert_true(is_formula("500-"));
    assert_false(is_formula("(5)\r\n"));
    assert_false(is_formula("($5)"));
    assert_false(is_formula("-5"));
}

TEST(the_other_cells_settle_what_one_leaves_open) {
    sums_to("1.234\n5,5\n", "1239.5", "2", "");
    sums_to("1,234\n5,5\n", "6.734", "2", "");
    sums_to("1.234\n5.5\n", "6.734", "2", "");
    sums_to("€1.234\n€5,50\n", "1239.5", "2", "");
    sums_to("1\u00A0234,50\u00A0€\n−34,50 €\n", "1200", "2", "");
    sums_to("USD 1,234.00\nUSD 2.00\n", "1236", "2", "");
    sums_to("$120\n$45\n$12", "177", "3", "");
    sums_to("$D000\n$20\n0x01", "53281", "3", "");
    refused("7\n1,234", "row 2, '1,234': 1,234 could be");
    refused("7 kr\n1.234 kr", "thousands or decimals");
    refused("1.5\n2,5", "row 2, '2,5': earlier cells have the other decimal mark");
}

TEST(a_heading_is_named_and_never_holds_an_amount) {
    sums_to("\uFEFFAmount\r\n10\r\n20\r\n", "30", "2", "'Amount' is taken for a heading");
    sums_to("\"Price; \"\"net\"\"\n(in $)\"\n10\n20", "30", "2", "heading");
    sums_to("\"Price, net\"\n1,5\n2,25", "3.75", "2", "heading");
    sums_to("2024 sales\n7", "7", "1", "heading");
    sums_to("Q1\n7\n8", "15", "2", "heading");
    sums_to("CHF\n1'234.50\n1’000\n", "2234.5", "2", "heading");
    sums_to("Jan\tFeb\tMar\n1\t2\t3\n", "6", "3", "heading");
    sums_to("Total\t1\t2", "3", "2", "heading");
    sums_to("100 EUR\n200\n300", "600", "3", "");
    sums_to("EUR 100\n200\n300", "600", "3", "");
    refused("100 apples\n200", "row 1, '100 apples'");
    refused("about 100\n200", "row 1, 'about 100'");
    refused("2000 kg\n200", "row 1");
    refused("n/a\n200", "row 1");
    refused("12o5\n3\n4", "row 1, '12o5'");
    refused("Name\nAmount", "row 2, 'Amount'");
    refused("day, sales\n1,120\n2,99", "row 2, '1,120': this could be a pair");
}

TEST(labels_and_dates_are_left_out_and_the_column_is_named) {
    sums_to("Jan\t10\nFeb\t20\n", "30", "2", "column 2");
    sums_to("Jan\t10\n", "10", "1", "column 2");
    sums_to("10\tJan\n20\tFeb\n", "30", "2", "column 1");
    sums_to("Month\tSales\nJan\t10\nFeb\t\nMar\t20\n", "30", "2", "column 2, 'Sales'");
    sums_to("Report\nMonth\tSales\nJan\t10\nMar\t20\n", "30", "2", "column 2, 'Sales'");
    sums_to("2024-01-31\t10\n2024-02-29\t20\n", "30", "2", "column 2");
    sums_to("1/31/24\tRent\t$10\n2/1/24\tWeek 5\t$20\n", "30", "2", "column 3");
    sums_to("31.01.2024;10,5\n01.02.2024;20\n", "30.5", "2", "column 2");
    sums_to("Jan,10\nFeb,20\n", "30", "2", "column 2");
    sums_to("2024-01-31,10\n2024-02-29,20\n", "30", "2", "column 2");
    sums_to("\tJan\tFeb\nSales\t1\t2\n", "3", "2", "heading");
    refused("Jan\t10\nFeb\tsoon\n", "row 2, column 2, 'soon'");
}

TEST(two_columns_are_pairs) {
    static const char *const texts[][2] = {
        {"x\ty\r\n1\t3\r\n\t\r\n2\t5\r\n4\t9\r\n", "heading"},
        {"1;3,0\n2;5\n4;9", ""},
        {"day,sales\n1,3\n2,5\n4,9", "heading"},
        {"\"x\",\"y\"\r\n1,3.00\r\n2,\"5\"\r\n4,9.0\r\n", "heading"},
        {"a\t$1\t3 €\nb\t$2\t5 €\nc\t$4\t9 €", "columns 2 and 3"},
    };
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        sums_to(texts[i][0], "7", "3", texts[i][1]);
        assert_gives(texts[i][0], "10 slope + intercept", "21");
    }
    refused("1\t2\n3\n4\t5", "row 2, '3': two columns are pairs");
    refused("1\t2\t3\n4\t5\t6", "row 1, column 3, '3': this is a third");
    refused("a,b,c\n1,120,135\n2,200,300", "this is a third");
}

TEST(currencies_do_not_mix) {
    sums_to("5 €\nEUR 6\n7", "18", "3", "");
    sums_to("5\tEUR\n6\tEUR", "11", "2", "column 1");
    refused("£5\n¥10", "row 2, '¥10': this is in JPY, and an earlier cell in GBP");
    refused("$5\n6\nR$ 7", "row 3");
    refused("5\tEUR\n6\tUSD", "row 2, column 2, 'USD'");
}

TEST(a_cell_that_is_no_number_is_named) {
    refused("#####\n3\n4", "row 1, '#####'");
    refused("#N/A\n3\n4", "row 1, '#N/A'");
    refused("Jan\t#WERT!\nFeb\t4", "row 1, column 2, '#WERT!'");
    refused("Err:502\n3", "row 1");
    refused("1\n\nn/a\n3", "row 3, 'n/a': this is no number");
    refused("1\t2x\t3", "row 1, column 2, '2x'");
    refused("1\n-\n2", "row 2, '-'");
    refused("1\n.\n2", "row 2, '.'");
    refused("1\n2+3", "row 2, '2+3'");
    refused("1\n01.02.2024", "row 2, '01.02.2024'");
    refused("1\n(2", "row 2, '(2'");
}

TEST(a_total_is_counted_with_a_warning) {
    sums_to("0.1\n0.2\n0.4\n0.7", "1.4", "4", "'0.7' may be a total");
    sums_to("$1,000\n($200.50)\n$5\n$804.50", "1609", "4", "may be a total");
    sums_to("a\t1\nb\t2\nTotal\t3", "6", "3", "Row 3 may be a total");
    sums_to("1\n2\n3", "6", "3", "");
    sums_to("1\n2\n3\n6.01", "12.01", "4", "");
    sums_to("0\n0\n0\n0", "0", "4", "");
}

TEST(the_numbers_can_be_a_calls_operands) {
    Column column;
    Problem why;
    assert_true(column_read(text_of("Cost\n$1,200.50\n($200.50)\n"), &column, &why));
    char *operands = column_as_operands(&column);
    assert_string_equal(operands, "(1200.50); (-200.50)");
    free(operands);
    column_free(&column);
}

TEST(a_column_has_a_limit) {
    char *text = calloc(MOST_CELLS + 2, 2);
    for (size_t i = 0; i <= MOST_CELLS; i++) {
        stpcpy(text + 2 * i, "1\n");
    }
    refused(text, "more than 50000 cells");
    free(text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cells_are_parted_in_many_ways),
        cmocka_unit_test(an_amount_has_many_forms),
        cmocka_unit_test(only_a_cell_is_negative_by_its_parentheses),
        cmocka_unit_test(the_other_cells_settle_what_one_leaves_open),
        cmocka_unit_test(a_heading_is_named_and_never_holds_an_amount),
        cmocka_unit_test(labels_and_dates_are_left_out_and_the_column_is_named),
        cmocka_unit_test(two_columns_are_pairs),
        cmocka_unit_test(currencies_do_not_mix),
        cmocka_unit_test(a_cell_that_is_no_number_is_named),
        cmocka_unit_test(a_total_is_counted_with_a_warning),
        cmocka_unit_test(the_numbers_can_be_a_calls_operands),
        cmocka_unit_test(a_column_has_a_limit),
    };
    return cmocka_run_group_tests(tests, start, NULL);
}
