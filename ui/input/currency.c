#include "ui/input/currency.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "calc/script/numeral.h"
#include "calc/script/scan.h"

// Tonga's TOP is left out: TOP 10 is a heading.
static const char codes[] =
    "AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTC BTN "
    "BWP BYN BZD CAD CDF CHF CLP CNY COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB EUR FJD FKP "
    "GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HTG HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KGS "
    "KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR "
    "MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF "
    "SAR SBD SCR SDG SEK SGD SHP SLE SOS SRD SSP STN SYP SZL THB TJS TMT TND TRY TTD TWD TZS UAH "
    "UGX USD UYU UZS VES VND VUV WST XAF XCD XOF XPF YER ZAR ZMW ";

// Each row has a currency's name, and then its other spellings, whose case does not matter.
static const char *const spellings[] = {
    "USD $ ＄ US$ usd dollar dollars",
    "EUR € eur euro euros",
    "GBP £ gbp",
    "CHF chf Fr SFr",
    "JPY ¥ ￥ 円 JP¥ yen",
    "CNY 元 CN¥ RMB",
    "INR ₹",
    "KRW ₩ 원",
    "BRL R$",
    "CAD C$ CA$",
    "AUD A$ AU$",
    "NZD NZ$",
    "HKD HK$",
    "SGD S$",
    "MXN MX$",
    "TWD NT$",
    "PLN zł",
    "CZK Kč",
    "HUF Ft",
    "RON lei",
    "BGN лв",
    "RUB ₽ руб",
    "UAH ₴ грн",
    "TRY ₺ TL",
    "ILS ₪",
    "VND ₫",
    "THB ฿",
    "PHP ₱",
    "NGN ₦",
    "IDR Rp",
    "MYR RM",
    "kr kr",
    "Rs Rs ₨",
};

static bool is_listed(const char *list, Text word,
                      int (*compare)(const char *, const char *, size_t)) {
    while (*list != '\0') {
        const size_t length = strcspn(list, " ");
        if (length == text_length(word) && compare(list, word.start, length) == 0) {
            return true;
        }
        list += length + (list[length] == ' ');
    }
    return false;
}

// Letters of any script, and the sign that ends them.
static Text take_word(Text *rest) {
    Text word = {rest->start, rest->start};
    for (Text after = *rest;;) {
        const int32_t character = scan_take(&after);
        const bool is_sign = is_currency_sign(character);
        if (is_sign || is_letter(character) || character >= u'À') {
            *rest = after;
            word.end = after.start;
        }
        if (is_sign || word.end != after.start || character == NO_CHARACTER) {
            return word;
        }
    }
}

static Text name_for(Text word) {
    for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++) {
        const char *others = strchr(spellings[i], ' ');
        if (is_listed(others + 1, word, strncasecmp)) {
            return (Text){spellings[i], others};
        }
    }
    const bool is_known = is_currency_sign(scan_peek(word)) || is_listed(codes, word, strncmp);
    return (Text){word.start, is_known ? word.end : word.start};
}

bool currency_take(Text *rest, Currency *currency) {
    Text after = *rest;
    const Text word = take_word(&after);
    // 5 Ft is money, but 5 ft a length.
    const Text name = text_length(word) > 0 && !text_is(word, "ft") ? name_for(word) : (Text){0};
    if (name.start == name.end) {
        return false;
    }
    // The point of kr. and Rs. is no decimal point.
    if (is_letter(scan_peek((Text){word.end - 1, word.end})) ||
        !scan_sees_digit_after(after, '.')) {
        scan_accept(&after, '.');
    }
    snprintf(currency->name, sizeof currency->name, "%.*s", (int)text_length(name), name.start);
    *rest = after;
    return true;
}

bool currency_has_decimal_point(Currency currency) {
    return is_listed("USD GBP JPY CNY INR Rs KRW AUD NZD HKD SGD", text_of(currency.name), strncmp);
}
