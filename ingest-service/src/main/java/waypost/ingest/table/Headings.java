package waypost.ingest.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns headings as people write them, in English or Chinese, into our column names. */
public final class Headings {
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern UNIT_AT_THE_END =
            Pattern.compile("(.+?)_(?:in_)?(kmh|mph|ms|vph|km|mi|m|ft|s|min|pct)");

    /** Each line is our spelling, then the others. Longer spellings come first. */
    private static final List<List<String>> UNITS = split("""
            kmh km/hr km/h kmph kph km·h-1 公里/小时 公里/小時 千米/小时 千米/时 公里每小时
            mph miles/hour miles/h mi/hr mi/h 英里/小时
            ms m/sec m/s 米/秒
            vph vehicles/hour veh/hour veh/hr veh/h 辆/小时 輛/小時 辆/h 辆/时
            """);

    /** Each line is our name, then the other headings that mean it. */
    private static final List<List<String>> NAMES = split("""
            pile 桩号 樁號 里程桩号 里程桩 里程 里程樁號 stake stake_number chainage pile_number pile_no location_mile locationmile
            km kilometre kilometer kilometres kilometers km_post kmpost pile_km chainage_km position_km 桩号_km 里程_km 公里 公里数
            milepost mile_post mile_marker milemarker mp mile postmile post_mile abs_pm abs_postmile postmile_abs absolute_postmile pile_mi
            lon 经度 經度 longitude long lng positionlon
            lat 纬度 緯度 latitude positionlat
            name 名称 名稱 名字
            station 站点 站點 站号 检测器 检测器编号 设备编号 断面 偵測器 vds station_id detector detector_id sensor sensor_id site site_id
            time 时间 時間 时刻 時刻 采集时间 统计时间 开始时间 日期时间 時段 时段 timestamp time_stamp datetime date_time start_time interval_start local_time 5_minutes
            date 日期 day
            speed 速度 车速 車速 速率 平均速度 平均车速 平均車速 平均速率 avg_speed average_speed mean_speed speed_avg velocity
            flow 流量 车流量 車流量 交通量 交通流量 flow_rate
            count 车辆数 車輛數 过车数 流量_辆 流量_輛 vehicles vehicle_count veh_count counts volume total_flow flow_veh flow_veh_5_minutes flow_veh_5_min
            observed_pct observed pct_observed percent_observed
            true_time true_travel_time
            """);

    private static final Map<String, String> NAME_BY_HEADING = new HashMap<>();

    static {
        NAMES.forEach(line -> line.forEach(heading -> NAME_BY_HEADING.put(heading, line.get(0))));
    }

    private Headings() {}

    /** "Speed (km/h)" and "speed_kmh" are spelt the same. */
    public static String spelling(String heading) {
        String folded = Normalizer.normalize(heading, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        for (List<String> unit : UNITS) {
            for (String other : unit.subList(1, unit.size())) {
                folded = folded.replace(other, " " + unit.get(0) + " ");
            }
        }
        return NOT_A_WORD.matcher(folded).replaceAll(" ").strip().replace(' ', '_');
    }

    /** Our name for a heading, with its unit: "平均车速（公里/小时）" is speed_kmh. An unknown one keeps its spelling. */
    public static String name(String heading) {
        String spelt = spelling(heading);
        Matcher withUnit = UNIT_AT_THE_END.matcher(spelt);
        if (NAME_BY_HEADING.containsKey(spelt) || spelt.length() > 100 || !withUnit.matches()) {
            return NAME_BY_HEADING.getOrDefault(spelt, spelt);
        }
        String base = NAME_BY_HEADING.getOrDefault(withUnit.group(1), withUnit.group(1));
        // A volume by the hour is a flow.
        return (base.equals("count") && withUnit.group(2).equals("vph") ? "flow" : base) + "_" + withUnit.group(2);
    }

    /** How many of the Chinese headings occur in the text: a sign that it was decoded rightly. */
    static long countChinese(String text) {
        return NAME_BY_HEADING.keySet().stream()
                .filter(heading -> heading.charAt(0) > 127 && text.contains(heading))
                .count();
    }

    private static List<List<String>> split(String lines) {
        return lines.lines().map(line -> List.of(line.split(" "))).toList();
    }
}
