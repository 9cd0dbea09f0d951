title: 入力地震動 | Ground motion
theory: 1 質点系の応答の厳密解（Nigam-Jennings 法） | Exact response of an oscillator (Nigam and Jennings)
terms:
  file: 地震波のファイル | File of the record
  component: 成分 | Component
  unit: ファイルの加速度の単位 | Unit of the file
  column: 加速度の列 | Column of the acceleration
  skip_lines: 読み飛ばす行数 | Lines passed over
  scale: 指定する倍率 | Scale factor asked for
  target_peak: 目標の最大加速度 | Peak acceleration wanted
  periods: 固有周期 | Period
  spectral_displacement: 相対変位応答 | Relative displacement
  spectral_velocity: 相対速度応答 | Relative velocity
  spectral_acceleration: 絶対加速度応答 | Absolute acceleration
headings:
  peaks: 波形と最大値 | The record and its peaks
  spectra: 応答スペクトル | Response spectra
tables:
  spectra: 指定した周期の応答スペクトル | Response spectra at the periods asked for
figures:
  waveform: 加速度波形 | Acceleration against time
  spectrum: 絶対加速度応答スペクトル | Spectrum of absolute acceleration
text:
  purpose:
    ja: 地震波「{{ value("file") }}」の 1 成分（{{ see_figure("waveform") }}）について、最大値と応答スペクトルを求める。
    en: This chapter finds the peaks and response spectra of one component of the motion “{{ value("file") }}” ({{ see_figure("waveform") }}).
  oscillator:
    ja: >-
      固有周期 $T$、減衰定数 $h$ の 1 質点系が、静止の状態から地動加速度 $a$ を受けるとき、その相対変位 $u$
      は次式に従う。点は時間による微分を表す。
    en: >-
      An oscillator of period $T$ and damping ratio $h$ starts from rest under the ground acceleration $a$. Its relative
      displacement $u$ obeys the equation below, in which a dot is a derivative in time.
  maxima:
    ja: >-
      $a$ がデータの間で直線的に変わるとして厳密に解き（Nigam-Jennings 法）、データのある時刻での $|u|$、$|\dot{u}|$、$|\ddot{u} + a|$
      の最大値を、それぞれ $S_d$、$S_v$、$S_a$ とする。擬似スペクトルではない。$h$ = {{ value("damping_ratio") }} での $S_a$
      を{{ see_figure("spectrum") }}に示す。
    en: >-
      It is solved exactly for an $a$ that is linear between samples (the Nigam-Jennings method). $S_d$, $S_v$ and $S_a$ are the
      greatest $|u|$, $|\dot{u}|$ and $|\ddot{u} + a|$ at the instants of the samples; they are not pseudo-spectra.
      {{ see_figure("spectrum") }} shows $S_a$ for $h$ = {{ value("damping_ratio") }}.
  conclusion:
    ja: >-
      以上より、この地震動の最大加速度は {{ value("peak_acceleration") }}、最大速度は {{ value("peak_velocity") }}
      であり、加速度応答は周期 {{ value("spectrum_peak_period") }} で最大となる。
    en: >-
      The motion therefore peaks at {{ value("peak_acceleration") }} and {{ value("peak_velocity") }}, and it accelerates most an
      oscillator of period {{ value("spectrum_peak_period") }}.
