<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
<testsuite name="ata compare model.yaml" tests="1" failures="0" errors="0" skipped="0" time="0.241">
  <testcase classname="model.yaml" name="scip (seed 1)" time="0.241"><system-out>optimal, objective 0.350008, bound 0.350008</system-out></testcase>
</testsuite>
<testsuite name="ata compare steps.yaml" tests="1" failures="0" errors="0" skipped="0" time="0.01">
  <testcase classname="steps.yaml" name="scip (seed 1)" time="0.01"><system-out>optimal, objective 0.468686, bound 0.468686</system-out></testcase>
</testsuite>
<testsuite name="ata compare absent.lp" tests="1" failures="0" errors="1" skipped="0">
  <testcase classname="absent.lp" name="input"><error message="absent.lp: there is no such file. Check the path."/></testcase>
</testsuite>
</testsuites>