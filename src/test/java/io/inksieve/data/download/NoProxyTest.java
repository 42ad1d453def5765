package io.inksieve.data.download;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Text in, a verdict out: none of these hosts is looked up or spoken to. */
class NoProxyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                     | a.test      | 80   | false
            *                      | a.test      | 80   | true
            'a.test, .b.test'      | x.b.test    | 80   | true
            'b.test A.test'        | a.TEST.     | 80   | true
            *.a.test               | a.test      | 80   | true
            a.test                 | data.test   | 80   | false
            '.,,'                  | a.test      | 80   | false
            a.test:8080            | x.a.test    | 8080 | true
            a.test:8080            | a.test      | 80   | false
            *:443                  | a.test      | 443  | true
            192.0.2.0/25           | 192.0.2.127 | 80   | true
            192.0.2.0/25           | 192.0.2.128 | 80   | false
            192.0.2.77/24:81       | 192.0.2.1   | 81   | true
            192.0.2.77/24:81       | 192.0.2.1   | 80   | false
            192.0.2.1/32           | 192.0.2.1   | 80   | true
            192.0.2.1/33           | 192.0.2.1   | 80   | false
            0.0.0.0/0              | 192.0.2.1   | 80   | true
            192.0.2.1              | 192.0.2.1   | 80   | true
            2.1                    | 192.0.2.1   | 80   | false
            '999.0.0.0/8,/,x/y,:'  | 192.0.2.1   | 80   | false
            127.0.0.0/8            | localhost   | 80   | false
            localhost              | 127.0.0.1   | 80   | false
            ::1                    | [0:0::1]    | 80   | true
            [::1]:81               | ::1         | 81   | true
            [::1]:81               | ::1         | 80   | false
            2001:db8::/33          | 2001:DB8::5 | 80   | true
            2001:db8:8000::/33     | 2001:db8::5 | 80   | false
            ::/0                   | 192.0.2.1   | 80   | false
            """)
    void matchesDomainsPortsAndRanges(String list, String host, int port, boolean exempt) {
        assertThat(NoProxy.exempts(list, host, port)).isEqualTo(exempt);
    }
}
