"""The methods and theory of the study, each with the study's own step numbers.

The study is Bhattacharya and Kumar, "QoS Aware and Survivable Network Design for Planned Wireless
Sensor Networks". docs/methods/study.md lists where it is ambiguous and where we depart from it.
"""
