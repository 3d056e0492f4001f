<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
    <name>Lotwright</name>
    <message>
        <source>A batch</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A batch of {syrup} in {period} holds {litres} litres; {tank} takes from {least} to {most}.</source>
        <extracomment>solver/plan/syrup.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A clock time, such as 06:00.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A label for money, such as R$.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A label.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A line with rows here runs only these mold counts.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A line with rows here takes only these molds.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mold that it takes.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A molding line needs its rotations per hour.</source>
        <extracomment>solver/plant/consistency.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A molding line runs patterns.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A molding line.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A molding line. With no rows it starts bare.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A product line.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A product that it can make.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row must be an object of named cells.</source>
        <extracomment>solver/plan/format.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A table must be a list of rows.</source>
        <extracomment>solver/plan/format.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A transfer</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added to the changeover.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An extra sale</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Approved structures</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrangement</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrangement changes</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrangement {arrangement} is wider than conveyor {name}.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrangements</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At this site. Blank: the product&apos;s own.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batches in all tanks together. Blank: no limit.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blank: all lines.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blank: all product lines.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blank: every period with no figure of its own.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blank: every product with no row of its own.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blank: every site with no figure of its own.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blank: the line&apos;s own.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blank: the setup cost of the product after.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blank: the setup time of the product after.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blank: the usual one.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capacity</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change cost</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change time</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changeovers</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changeovers that can be worked on at once. A wish, not a rule.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Color</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conveyor</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conveyor {name} has {lanes} lanes, but {count} are filled.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conveyor {name} must be loaded, and only once.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conveyors</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Costs and margins that differ in a period.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Costs are per</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counts</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crew hours</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crews</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Currency</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Customer</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demand</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Description</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Did you mean “{name}”?</source>
        <extracomment>solver/plant/problems.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Die casting</source>
        <extracomment>db/examples.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dies and tools</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Downtime</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each mold forms one piece in a rotation.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each run makes a whole number of these. Blank: any.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earned on each unit delivered, where the objective is profit.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Eight trays share the molds of one rotating machine.</source>
        <extracomment>db/examples.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Face width</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Face {face} has room for another mold, and must be full.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Face {face} holds mold {mold}, whose product has no lane on {name}.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Face {face} is listed twice: a face feeds one conveyor.</source>
        <extracomment>solver/plant/consistency.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Face {face} is overfull by {width}.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Face {face} needs at least {least} of mold {mold} to fill its lanes.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faces</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fillers, presses, freezers and molding machines.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For each unit in stock at a period&apos;s end.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For each unit late at a period&apos;s end. Blank: never late.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For runs and changeovers together. Blank: all its working time.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From {start}, {lines} would need {used} of mold {name}; the plant has {owned}.</source>
        <extracomment>solver/plan/equipment.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From {start}, {lines} would need {used} of {name}; the plant has {owned}.</source>
        <extracomment>solver/plan/equipment.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Given for a molding line only.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Goods already on their way.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group of plants</source>
        <extracomment>db/examples.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holding and late costs are per this many days. Blank: per period.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holding cost</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holding stock</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours of changeover work. Blank: no limit.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long the line runs slowly after a changeover.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many there are.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the conveyor is divided.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ice cream</source>
        <extracomment>db/examples.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In each period. Blank: no limit.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In stock at the horizon&apos;s start.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Incompatible products</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It can be read, or saved under another name.</source>
        <extracomment>db/locks.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be read: {reason}.</source>
        <extracomment>db/errors.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It counts in the period that contains this moment.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It lies outside the horizon, or ends before it starts.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It makes {units} units, below the minimum lot of {lot}.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be more than 0.</source>
        <extracomment>solver/plant/validation.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must end after it starts.</source>
        <extracomment>solver/plant/consistency.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It runs past the cleaning at the period&apos;s end.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It starts before the run ahead of it has ended.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was not saved, because a folder has that name.</source>
        <extracomment>db/errors.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was not saved, because another program has it open. Close it there, or use another name.</source>
        <extracomment>db/errors.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was not saved, because its folder or network share is not there. Save it somewhere else.</source>
        <extracomment>db/errors.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was not saved, because the disk is full. Make room, or save it somewhere else.</source>
        <extracomment>db/errors.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was not saved, because the drive or network share does not answer. Save it somewhere else.</source>
        <extracomment>db/errors.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was not saved, because the file or its folder is read-only or in use. Save it somewhere else.</source>
        <extracomment>db/errors.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was not saved: {reason}.</source>
        <extracomment>db/errors.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its changeover needs {hours} more room.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name on that line.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name or code.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name, such as W01.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeps setup</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lane {lane} of {name} is {width} wide, but the mold of {product} is {needed}.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lanes</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Late cost</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lateness</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lead time</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least cost, most profit or most output. Blank: cost.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits on one line in one period.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line limits</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line {line} is not UTF-8 text, so its letters cannot be told. Save the file as UTF-8.</source>
        <extracomment>db/json_files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lines</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists are nested too deeply: the limit is {limit} levels.</source>
        <extracomment>db/json_files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lost once in every molding changeover.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lot multiple</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made in batches, which the products of one syrup share.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maintenance, holidays and breakdowns.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Margin</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maximum</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimum</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimum batch</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimum lot</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mold</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Molded pulp</source>
        <extracomment>db/examples.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Molds</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Molds by line</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Molds of each kind on the whole machine, such as 20 and 4.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most batches</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most changeovers</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mounted now</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No: it is clean again at the start of every period. Blank: yes.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Objective</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of making it on this line.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of sending it.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the belt.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On a face and on a conveyor.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the next day, if it is not after the start.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Once ramp-up is over.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One filler bottles eight drinks from four syrups.</source>
        <extracomment>db/examples.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One freezer fills a cold store with ten flavors, day by day.</source>
        <extracomment>db/examples.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of that line&apos;s conveyors.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of the pair.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One-way transfers between sites.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening stock, and the band within which stock must stay.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orders and forecasts. Rows add up.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overtime</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paid once in every molding changeover.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pairs that cannot be molded at the same time.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period values</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Periods</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Periods on the way.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Periods overlap: the one before ends on {end}, and this one starts on {start}.</source>
        <extracomment>solver/plant/consistency.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Places that make or hold stock.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Production</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Products</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Products of different colors cannot be molded together. Blank suits any.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profit</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantity</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ramp-up output</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ramp-up time</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rates</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reason</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receipts</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room for all products together. Blank: no limit.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotations</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Routes</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set up now. Blank: clean.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setup cost</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setup time</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shared by all lines of all sites.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shared by all molding lines.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shifts</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shown in the window and on every printed page.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site limits</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sites</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Soft drinks</source>
        <extracomment>db/examples.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone</source>
        <extracomment>db/locks.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone else has changed this file since it was opened. Saving would undo their work.</source>
        <extracomment>db/open_file.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starts with</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stock</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop cost</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop time</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storage</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syrup</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syrup batches</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syrup drawn by each unit made.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syrup per unit</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syrups</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tank</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tanks</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ten presses share dies and a setup crew, for most profit.</source>
        <extracomment>db/examples.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The JSON is broken at line {line}, character {character}, near: {text}</source>
        <extracomment>db/json_files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The JSON is broken at line {line}, character {character}: it cannot hold comments.</source>
        <extracomment>db/json_files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The JSON is broken at line {line}, character {character}: no comma may follow the last item.</source>
        <extracomment>db/json_files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The JSON is broken at line {line}, character {character}: text needs straight double quotes (&quot;).</source>
        <extracomment>db/json_files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The JSON stops short at line {line}, character {character}. Was the file cut off?</source>
        <extracomment>db/json_files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The arrangement after.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The arrangement before.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The belts on which a molding machine drops its pieces.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The days on which it starts, Mon to Sun.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The die that a product line needs for it.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The drive or network share does not answer.</source>
        <extracomment>db/errors.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The faces of {name} cannot be loaded to suit these lanes.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <extracomment>db/json_files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is of format version {version}, from a newer Lotwright. This one reads up to {newest}.</source>
        <extracomment>solver/plant/format.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is too large: the limit is {limit} MB.</source>
        <extracomment>solver/plant/limits.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The horizon, in order and with no gaps. Stock is counted as each ends.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lanes of {name} are out of step: each needs the same whole number of molds.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest batch that it holds.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least at each period&apos;s end.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least made between one changeover and the next.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least that can be mixed.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line cannot make it.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line has no conveyor “{name}”.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line that is limited.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mold that forms it on a molding line.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The molds on each face. Blank: as many as fit.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The moment at which it ends.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The moment at which it starts.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The moment at which work can go on.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The moment at which work stops.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most at each period&apos;s end. Blank: no limit.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most that could be sold. Blank: the quantity.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number is too large: the limit is 15 digits.</source>
        <extracomment>db/json_files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The numbers of the faces that feed it.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other of the pair.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pattern on each molding line at the horizon&apos;s start.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The period in which it is limited.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The period that they apply to.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant has no such line.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant needs at least one period.</source>
        <extracomment>solver/plant/consistency.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant&apos;s name, and what a good plan is.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The product after.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The product before. Blank: a clean line.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The product held.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The product in each lane.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The product that arrives.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The product that they apply to.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The product wanted.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The runs at {site} draw {needed} litres of {syrup} in {period}, but the batches hold {litres}.</source>
        <extracomment>solver/plan/syrup.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The setup crew at {site} would work {used} h in {period}; the limit is {most} h.</source>
        <extracomment>solver/plan/equipment.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site that is limited.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site that receives.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site that sends.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The syrup that it draws.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The version must be a whole number, such as 1.</source>
        <extracomment>solver/plant/format.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width of each lane.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The working week. A line with no shift works all the time.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too many cells: the limit is {limit}.</source>
        <extracomment>db/json_files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too many rows: the limit is {limit}.</source>
        <extracomment>solver/plant/limits.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are {count} rows: the limit is {limit}.</source>
        <extracomment>solver/plant/limits.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is a gap: the period before ends on {end}, and this one starts on {start}.</source>
        <extracomment>solver/plant/consistency.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no arrangement “{name}”.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no mold “{name}”.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such column.</source>
        <extracomment>solver/plant/format.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such example. Choose one of: {names}.</source>
        <extracomment>db/examples.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <extracomment>db/errors.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such table.</source>
        <extracomment>solver/plant/format.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no translation into “{language}”. The languages are: {languages}.</source>
        <extracomment>app/language.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This cell must be filled in.</source>
        <extracomment>solver/plan/format.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a folder, where a file is needed.</source>
        <extracomment>db/errors.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a JSON file. Has it been given the wrong ending?</source>
        <extracomment>db/json_files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a {format} file: it must say &quot;format&quot;: &quot;{format}&quot;.</source>
        <extracomment>solver/plant/format.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times and costs that depend on what ran before.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To change to it, where no changeover row says otherwise.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To put one on, or to take one off.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tool</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transfers</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two plants make six items and supply each other.</source>
        <extracomment>db/examples.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit cost</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ways to divide a conveyor into lanes.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a site&apos;s setup crew and syrup room can do in a period.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What arrives.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What each product line can make, and how fast.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it is counted in, such as cases. A label.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it makes in that time.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it takes to rearrange one conveyor.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What must be delivered.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the plant makes, and what it costs to hold or to be late.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where it arrives.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where it is held.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where it is wanted.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where it stands.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where syrup is mixed.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the period before it ends.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working time added once, such as one Saturday.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are not allowed to read it, or another program has it open.</source>
        <extracomment>db/errors.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>column {name}</source>
        <extracomment>solver/plant/problems.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>days</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>h</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>litres</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>money</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>money per unit</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>money per unit and period</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>per hour</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>periods</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row {number}</source>
        <extracomment>solver/plant/problems.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>units</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>units per hour</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>width</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{counts} is not an approved structure.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{hours} h</source>
        <extracomment>solver/wording.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{line} does not take mold {mold}.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{line} has {used} changeovers in {period}; the limit is {most}.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{line} works {used} h in {period}; the limit is {most} h.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{line}, {setup} from {start}: {fault}</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{most} is less than the minimum, {least}.</source>
        <extracomment>solver/plant/consistency.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{most} is less than the quantity, {least}.</source>
        <extracomment>solver/plant/consistency.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is fed by {faces} faces, but {count} are loaded.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} mixes {count} batches in {period}; the limit is {most}.</source>
        <extracomment>solver/plan/syrup.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{product} and {other} are listed as incompatible.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{product} and {other} have different colors, so they cannot run together.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{product} and {other} share a mold, so they cannot run together.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{product} at {site} in {period}: {fault}</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{product} is sent from {source} to {target} in {period}, but there is no such route.</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{product} sent from {source} to {target} in {period} would arrive after the horizon.</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{row} in {period} has a negative quantity.</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{row} names “{name}”, which the plant does not have.</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{site} holds {units} units at the end of {period}, with room for {room}.</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{units} units above the maximum stock.</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{units} units are sent or sold that are not there.</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{units} units below the minimum stock.</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{units} units is not a whole number of lots of {lot}.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{units} units more are sold than customers would take.</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{units} units short, and it may never be late.</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{used} molds {mold} are mounted, but there are only {count}.</source>
        <extracomment>solver/plant/consistency.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{user} has had this file open on {computer} since {moment}.</source>
        <extracomment>db/locks.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{value} is negative.</source>
        <extracomment>solver/plan/format.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{value} is not a number that can be planned with.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{value} is not a whole number.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{value} is not text. Put it in quotes.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{key}” is given twice, so it is unclear which is meant.</source>
        <extracomment>db/json_files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{key}” is given twice: it is in row {row} as well.</source>
        <extracomment>solver/plant/validation.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” is not a product with a mold.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” is not in {table}.</source>
        <extracomment>solver/plant/validation.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” has a time zone. Give the time on the plant&apos;s own clock.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is neither true nor false.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is not a clock time such as 06:00.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is not a date such as 2027-01-04 or 2027-01-04T06:00.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is not a list.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is not a number.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is not one of Mon, Tue, Wed, Thu, Fri, Sat and Sun.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is not one of: {choices}.</source>
        <extracomment>solver/plan/format.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
