<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
<context>
    <name>Lotwright</name>
    <message>
        <source>A batch</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation>Uma batelada</translation>
    </message>
    <message>
        <source>A batch of {syrup} in {period} holds {litres} litres; {tank} takes from {least} to {most}.</source>
        <extracomment>solver/plan/syrup.py</extracomment>
        <translation>Uma batelada de {syrup} em {period} tem {litres} litros; {tank} comporta de {least} a {most}.</translation>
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
        <translation>Uma linha de moldagem trabalha com padrões de moldagem.</translation>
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
        <translation>Uma transferência</translation>
    </message>
    <message>
        <source>Added to the changeover.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An extra sale</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation>Uma venda extra</translation>
    </message>
    <message>
        <source>Approved structures</source>
        <extracomment>app/editors/molding/machines.py</extracomment>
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
        <translation>O arranjo {arrangement} é mais largo que a esteira {name}.</translation>
    </message>
    <message>
        <source>Arrangements</source>
        <extracomment>app/editors/feature.py</extracomment>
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
        <extracomment>app/charts/costs_page.py</extracomment>
        <translation>Trocas</translation>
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
        <extracomment>app/printing/sections/molds.py</extracomment>
        <translation>Esteira</translation>
    </message>
    <message>
        <source>Conveyor {name} has {lanes} lanes, but {count} are filled.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>A esteira {name} tem {lanes} pistas, mas {count} estão preenchidas.</translation>
    </message>
    <message>
        <source>Conveyor {name} must be loaded, and only once.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>A esteira {name} deve constar do padrão, e uma única vez.</translation>
    </message>
    <message>
        <source>Conveyors</source>
        <extracomment>app/printing/sections/molds.py</extracomment>
        <translation>Esteiras</translation>
    </message>
    <message>
        <source>Cost</source>
        <extracomment>app/editors/changeovers.py</extracomment>
        <translation>Custo</translation>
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
        <extracomment>app/printing/workbook.py</extracomment>
        <translation>Horas da equipe</translation>
    </message>
    <message>
        <source>Crews</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Currency</source>
        <extracomment>app/editors/basics.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Customer</source>
        <extracomment>app/orders/page.py</extracomment>
        <translation>Cliente</translation>
    </message>
    <message>
        <source>Days</source>
        <extracomment>app/editors/fields.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demand</source>
        <extracomment>app/charts/stock_page.py</extracomment>
        <translation>Demanda</translation>
    </message>
    <message>
        <source>Description</source>
        <extracomment>app/printing/sections/lines.py</extracomment>
        <translation>Descrição</translation>
    </message>
    <message>
        <source>Did you mean “{name}”?</source>
        <extracomment>solver/plant/problems.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Die casting</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dies and tools</source>
        <extracomment>app/gantt/loads.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Downtime</source>
        <extracomment>app/editors/working_time.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation>Prazo</translation>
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
        <extracomment>app/commands/report.py</extracomment>
        <translation>Fim</translation>
    </message>
    <message>
        <source>Face width</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Face {face} has room for another mold, and must be full.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>A face {face} tem espaço para mais um molde e precisa estar completa.</translation>
    </message>
    <message>
        <source>Face {face} holds mold {mold}, whose product has no lane on {name}.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>A face {face} leva o molde {mold}, cujo produto não tem pista em {name}.</translation>
    </message>
    <message>
        <source>Face {face} is listed twice: a face feeds one conveyor.</source>
        <extracomment>solver/plant/consistency.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Face {face} is overfull by {width}.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>Os moldes da face {face} excedem a largura em {width}.</translation>
    </message>
    <message>
        <source>Face {face} needs at least {least} of mold {mold} to fill its lanes.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>A face {face} precisa de pelo menos {least} do molde {mold} para preencher suas pistas.</translation>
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
        <extracomment>app/commands/report.py</extracomment>
        <translation>De</translation>
    </message>
    <message>
        <source>From {start}, {lines} would need {used} of mold {name}; the plant has {owned}.</source>
        <extracomment>solver/plan/equipment.py</extracomment>
        <translation>A partir de {start}, seriam necessários {used} moldes {name} em {lines}; a fábrica tem {owned}.</translation>
    </message>
    <message>
        <source>From {start}, {lines} would need {used} of {name}; the plant has {owned}.</source>
        <extracomment>solver/plan/equipment.py</extracomment>
        <translation>A partir de {start}, seriam necessárias {used} unidades de {name} em {lines}; a fábrica tem {owned}.</translation>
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
        <extracomment>app/editors/new_plant.py</extracomment>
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
        <translation>Estocagem</translation>
    </message>
    <message>
        <source>Hours</source>
        <extracomment>app/printing/workbook.py</extracomment>
        <translation>Horas</translation>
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
        <translation>Está fora do horizonte ou termina antes de começar.</translation>
    </message>
    <message>
        <source>It makes {units} units, below the minimum lot of {lot}.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation>Produz {units} unidades, abaixo do lote mínimo de {lot}.</translation>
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
        <translation>Avança sobre a limpeza do fim do período.</translation>
    </message>
    <message>
        <source>It starts before the run ahead of it has ended.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation>Começa antes do fim do lote anterior.</translation>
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
        <translation>A troca precisa de mais {hours}.</translation>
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
        <translation>A pista {lane} de {name} tem largura {width}, mas o molde de {product} tem {needed}.</translation>
    </message>
    <message>
        <source>Lanes</source>
        <extracomment>app/editors/molding/arrangements.py</extracomment>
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
        <translation>Atrasos</translation>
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
        <extracomment>app/charts/costs_page.py</extracomment>
        <translation>Linha</translation>
    </message>
    <message>
        <source>Line limits</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Lotwright</source>
        <extracomment>app/help/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Accept</source>
        <extracomment>app/gantt/notices.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add to them</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add to them, and update those it repeats</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Breakdown…</source>
        <extracomment>app/rolling/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <extracomment>app/files/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Date and time</source>
        <extracomment>app/gantt/dialogs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dates</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dismiss</source>
        <extracomment>app/gantt/notices.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <extracomment>app/shell/window.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export the plant…</source>
        <extracomment>app/sheets/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <extracomment>app/shell/window.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Headings in row</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <extracomment>app/shell/window.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import a table…</source>
        <extracomment>app/sheets/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Issue this week</source>
        <extracomment>app/printing/dialog.py</extracomment>
        <translation>&amp;Emitir esta semana</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Line</source>
        <extracomment>app/gantt/dialogs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;List of pages</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <extracomment>app/help/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New periods at the end</source>
        <extracomment>app/rolling/roll_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New plant…</source>
        <extracomment>app/files/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next page</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Numbers</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <extracomment>app/files/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <extracomment>app/shell/window.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Previous page</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print week…</source>
        <extracomment>app/printing/feature.py</extracomment>
        <translation>Im&amp;primir semana…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <extracomment>app/printing/dialog.py</extracomment>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>&amp;Product</source>
        <extracomment>app/gantt/dialogs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quantity</source>
        <extracomment>app/gantt/dialogs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <extracomment>app/files/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <extracomment>app/rolling/breakdown_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <extracomment>app/gantt/notices.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Replace the table&apos;s rows ({count})</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Roll forward…</source>
        <extracomment>app/rolling/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <extracomment>app/files/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Side by side…</source>
        <extracomment>app/gantt/side_by_side.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <extracomment>app/solving/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <extracomment>app/gantt/dialogs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Start from</source>
        <extracomment>app/rolling/roll_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Until</source>
        <extracomment>app/rolling/breakdown_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Version</source>
        <extracomment>app/printing/form.py</extracomment>
        <translation>&amp;Versão</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <extracomment>app/shell/window.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Week</source>
        <extracomment>app/printing/form.py</extracomment>
        <translation>Se&amp;mana</translation>
    </message>
    <message>
        <source>(by its heading)</source>
        <extracomment>app/sheets/matching.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(leave out)</source>
        <extracomment>app/sheets/matching.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--keep-order needs a plan to start from. Give one with --start-from.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A .lotwright file holds a plan only together with its plant.</source>
        <extracomment>app/commands/replanning.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A .lotwright, .json or .xlsx file, a folder of CSV files, or example:NAME.</source>
        <extracomment>app/commands/arguments.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A .lotwright, .json or .xlsx file, or a folder for CSV files.</source>
        <extracomment>app/commands/convert.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A .pdf or .xlsx file.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Um arquivo .pdf ou .xlsx.</translation>
    </message>
    <message>
        <source>A CSV file holds one table. Name its folder, or bring it in with “lotwright import”.</source>
        <extracomment>db/files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A CSV, text or Excel file.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A Lotwright file, a workbook or a JSON file.</source>
        <extracomment>app/files/welcome.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A better plan keeps your pins. {effect}</source>
        <extracomment>app/gantt/notices.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A clean line</source>
        <extracomment>app/editors/changeovers.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A clock time: 06:00</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A count takes the place of the expected stock. Late orders are still owed.</source>
        <extracomment>app/rolling/roll_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A date, with or without a time</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A figure in italics is what holds while the cell is blank.</source>
        <extracomment>app/editors/changeovers.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A label for the downtime.</source>
        <extracomment>app/commands/breakdown.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A line needs no changeover to go on with the same product.</source>
        <extracomment>app/editors/changeovers.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A line with no shifts already works all the time.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A molding line always keeps its setup.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A molding line starts with the pattern that is mounted on it.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A molding line&apos;s changeovers follow from its molds.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A molding line&apos;s rates follow from its molds and rotations.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name from the sheet “{sheet}”</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pattern with {product} needs {needed} of mold {mold}; the plant has {owned}.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A pin is in the way</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A plan file. Default: the plan stored in the .lotwright file.</source>
        <extracomment>app/commands/arguments.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A plan is being solved. Saving stops the search and keeps the best plan so far.</source>
        <extracomment>app/files/session.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A plan is written as JSON. Use “lotwright print” for a workbook or a PDF.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A plan, with a row for each run.</source>
        <extracomment>db/sheets/runs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A preview</source>
        <extracomment>app/status/worth.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A product, or a structure.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A quotation mark that opens a cell here is not closed at its end, or the cell is far too long.</source>
        <extracomment>db/sheets/delimited.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A scenario needs a name.</source>
        <extracomment>app/commands/arguments.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A value for every row that has none in that column.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A whole number</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About this plan</source>
        <extracomment>app/solving/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept better plans without asking</source>
        <extracomment>app/gantt/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept the better plan</source>
        <extracomment>app/gantt/offers.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept this and all later offers. The Plan menu switches it off again.</source>
        <extracomment>app/gantt/notices.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <extracomment>app/gantt/dialogs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a lane</source>
        <extracomment>app/editors/molding/arrangements.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a run</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a run…</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add downtime</source>
        <extracomment>app/editors/working_time.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add molds first: each lane is as wide as a mold</source>
        <extracomment>app/editors/molding/arrangements.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add overtime</source>
        <extracomment>app/editors/working_time.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add products and lines first. Each product gets a row here, and each line a column.</source>
        <extracomment>app/editors/listings.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add products first. Each gets a row and a column here.</source>
        <extracomment>app/editors/changeovers.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add products first. Each gets a row here.</source>
        <extracomment>app/editors/demand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add shift</source>
        <extracomment>app/editors/working_time.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add so many periods like the last.</source>
        <extracomment>app/commands/roll.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add “{name}” to {table}</source>
        <extracomment>app/editors/grid/panel.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added</source>
        <extracomment>app/rolling/outcome.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After due</source>
        <extracomment>app/orders/words.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After its due time</source>
        <extracomment>app/printing/workbook.py</extracomment>
        <translation>Após o horário de entrega</translation>
    </message>
    <message>
        <source>After the import: {problem}</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After the repair</source>
        <extracomment>app/rolling/repair_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After: {pattern}</source>
        <extracomment>app/printing/sections/molds.py</extracomment>
        <translation>Depois: {pattern}</translation>
    </message>
    <message>
        <source>All &amp;lines</source>
        <extracomment>app/printing/form.py</extracomment>
        <translation>Todas as &amp;linhas</translation>
    </message>
    <message>
        <source>All &amp;sections</source>
        <extracomment>app/printing/form.py</extracomment>
        <translation>Todas as &amp;seções</translation>
    </message>
    <message>
        <source>All columns</source>
        <extracomment>app/editors/grid/panel.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All costs</source>
        <extracomment>app/charts/costs_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files</source>
        <extracomment>app/files/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <extracomment>app/sheets/files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All lines</source>
        <extracomment>app/editors/changeovers.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All orders on time ({count})</source>
        <extracomment>app/orders/words.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All periods</source>
        <extracomment>app/editors/grid/rows.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All products</source>
        <extracomment>app/editors/grid/rows.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All rows: {name}</source>
        <extracomment>db/sheets/reading.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All sites</source>
        <extracomment>app/charts/stock_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Already at this line</source>
        <extracomment>app/printing/sections/dies.py</extracomment>
        <translation>Já está nesta linha</translation>
    </message>
    <message>
        <source>Always</source>
        <extracomment>app/gantt/notices.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Among these products</source>
        <extracomment>app/editors/fill_by_rule.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amount</source>
        <extracomment>app/charts/costs_page.py</extracomment>
        <translation>Valor</translation>
    </message>
    <message>
        <source>An example cannot be changed. Save it under a name of your own.</source>
        <extracomment>db/files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program has added “{name}” to this file. It could run commands, so it is not opened.</source>
        <extracomment>db/store/file.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program is changing this file, or was stopped while it did. It left {file} behind.</source>
        <extracomment>db/store/file.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another seed, another search.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any other product</source>
        <extracomment>app/editors/fill_by_rule.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply this repair</source>
        <extracomment>app/rolling/repair_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Approve structures</source>
        <extracomment>app/editors/molding/approval.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrange as {name}</source>
        <extracomment>app/editors/molding/pattern_editor.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrived</source>
        <extracomment>app/charts/stock_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrives in</source>
        <extracomment>app/printing/sections/stock.py</extracomment>
        <translation>Chega em</translation>
    </message>
    <message>
        <source>Arriving</source>
        <extracomment>app/printing/sections/stock.py</extracomment>
        <translation>A receber</translation>
    </message>
    <message>
        <source>As a list</source>
        <extracomment>app/editors/changeovers.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation>Igual ao &amp;sistema</translation>
    </message>
    <message>
        <source>As the file shows</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the window</source>
        <extracomment>app/printing/form.py</extracomment>
        <translation>O mesmo da janela</translation>
    </message>
    <message>
        <source>Ask next time</source>
        <extracomment>app/files/recovery.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Available (h)</source>
        <extracomment>app/charts/costs_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Basics</source>
        <extracomment>app/editors/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batch limits</source>
        <extracomment>app/editors/syrup.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batches</source>
        <extracomment>app/printing/sections/syrup.py</extracomment>
        <translation>Bateladas</translation>
    </message>
    <message>
        <source>Batches in the plan</source>
        <extracomment>app/editors/changes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Batches: {most}</source>
        <extracomment>app/editors/syrup.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before</source>
        <extracomment>app/rolling/repair_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before rolling to {period}</source>
        <extracomment>db/rolling.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Before: {pattern}</source>
        <extracomment>app/printing/sections/molds.py</extracomment>
        <translation>Antes: {pattern}</translation>
    </message>
    <message>
        <source>Being late is cheaper</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Being late is cheaper than the best way found to be on time, by {extra} ({effect}).</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Being late is cheaper than the changeover, by {extra}: making it in time on {line} adds {changeover} in changeovers, and saves {saved} of lateness.</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Being late with {product} costs nothing, so the cheapest plan never makes it.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beyond the horizon</source>
        <extracomment>app/orders/words.py</extracomment>
        <translation>Além do horizonte</translation>
    </message>
    <message>
        <source>Blank: per period. 7: per week, whatever the period.</source>
        <extracomment>app/editors/basics.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both “{first}” and “{second}” hold this table. Remove one of them.</source>
        <extracomment>db/sheets/plants.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bottling</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Breakdown</source>
        <extracomment>app/rolling/breakdown_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Breakdown of {line}</source>
        <extracomment>app/rolling/repair_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Breaks a rule</source>
        <extracomment>app/gantt/legend.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bring in runs</source>
        <extracomment>app/gantt/by_hand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bring in runs from a sheet…</source>
        <extracomment>app/gantt/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Broken rule</source>
        <extracomment>app/status/findings.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Broken rules</source>
        <extracomment>app/gantt/side_by_side.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Broken rules: {count}</source>
        <extracomment>app/status/worth.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Built on OR-Tools, SQLite, pyqtgraph, and Qt {version} under the LGPL.</source>
        <extracomment>app/help/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Busy</source>
        <extracomment>app/charts/costs_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By hand</source>
        <extracomment>app/gantt/page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By period</source>
        <extracomment>app/editors/demand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By the end of {period}, demand needs {needed} of the lines, which have {available}.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV file (*.csv)</source>
        <extracomment>app/orders/page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calendar</source>
        <extracomment>app/editors/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calendar of</source>
        <extracomment>app/editors/working_time.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capacity?</source>
        <extracomment>app/editors/syrup.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carried over</source>
        <extracomment>app/rolling/roll_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <extracomment>app/gantt/dialogs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change horizon</source>
        <extracomment>app/editors/changes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change lanes</source>
        <extracomment>app/editors/molding/arrangements.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change pattern</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change product</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change product or pattern…</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change quantity</source>
        <extracomment>app/gantt/board.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change to</source>
        <extracomment>app/editors/fill_by_rule.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changeover</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Troca</translation>
    </message>
    <message>
        <source>Changeover from {start}</source>
        <extracomment>app/printing/sections/changes.py</extracomment>
        <translation>Troca a partir de {start}</translation>
    </message>
    <message>
        <source>Changeover hours</source>
        <extracomment>app/gantt/side_by_side.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changeover time</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Tempo de troca</translation>
    </message>
    <message>
        <source>Changeover to {product}</source>
        <extracomment>app/printing/sections/lines.py</extracomment>
        <translation>Troca para {product}</translation>
    </message>
    <message>
        <source>Changeover to {setup}</source>
        <extracomment>solver/analysis/rolling/handover.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changeover, {hours}</source>
        <extracomment>app/gantt/tips.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changeovers to fill: {count}.</source>
        <extracomment>app/editors/fill_by_rule.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changeovers: {before} before, {after} after</source>
        <extracomment>app/gantt/drag.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes between them</source>
        <extracomment>app/editors/molding/arrangements.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changes since issue {number}</source>
        <extracomment>app/printing/sections/changes.py</extracomment>
        <translation>Alterações desde a emissão {number}</translation>
    </message>
    <message>
        <source>Changes since the last issue</source>
        <extracomment>app/printing/choices.py</extracomment>
        <translation>Alterações desde a última emissão</translation>
    </message>
    <message>
        <source>Changes, as a list</source>
        <extracomment>app/editors/molding/arrangements.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changing over (h)</source>
        <extracomment>app/charts/costs_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chart</source>
        <extracomment>app/printing/images.py</extracomment>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Check the faces and conveyors, and show what is mounted now.</source>
        <extracomment>app/editors/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check with the scheduler before you run it.</source>
        <extracomment>app/printing/frame.py</extracomment>
        <translation>Consulte o PCP antes de executá-lo.</translation>
    </message>
    <message>
        <source>Choose its kind, then type or import its data.</source>
        <extracomment>app/files/welcome.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <extracomment>app/gantt/dialogs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <extracomment>app/editors/grid/view.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a day, or drag across some hours, to add overtime or downtime.</source>
        <extracomment>app/editors/working_time.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a run to see its details, and drag it to move it.</source>
        <extracomment>app/gantt/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <extracomment>app/printing/dialog.py</extracomment>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Closing</source>
        <extracomment>app/charts/stock_page.py</extracomment>
        <translation>Final</translation>
    </message>
    <message>
        <source>Closing stock</source>
        <extracomment>app/charts/stock_page.py</extracomment>
        <translation>Estoque final</translation>
    </message>
    <message>
        <source>Column</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns left out: {columns}.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns of the file</source>
        <extracomment>app/sheets/matching.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comes from</source>
        <extracomment>app/printing/sections/dies.py</extracomment>
        <translation>Vem de</translation>
    </message>
    <message>
        <source>Complete on</source>
        <extracomment>app/printing/sections/overview.py</extracomment>
        <translation>Completo em</translation>
    </message>
    <message>
        <source>Contents</source>
        <extracomment>app/help/manual.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <extracomment>app/editors/grid/view.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Costs</source>
        <extracomment>app/charts/costs_page.py</extracomment>
        <translation>Custos</translation>
    </message>
    <message>
        <source>Costs by kind</source>
        <extracomment>app/charts/costs_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Costs {amount}</source>
        <extracomment>app/gantt/facts.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counted</source>
        <extracomment>app/printing/sections/stock.py</extracomment>
        <translation>Contado</translation>
    </message>
    <message>
        <source>Counted from 1 at the horizon&apos;s start. Default: 1.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Contada a partir de 1, no início do horizonte. Padrão: 1.</translation>
    </message>
    <message>
        <source>Covered</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Covered by</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crew hours ran out</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current plan</source>
        <extracomment>app/printing/form.py</extracomment>
        <translation>Plano atual</translation>
    </message>
    <message>
        <source>Cut</source>
        <extracomment>app/editors/grid/view.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut a period into days, and solve again.</source>
        <extracomment>app/commands/days.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day by day, no plan was found that keeps every rule.</source>
        <extracomment>app/orders/day_by_day.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day first</source>
        <extracomment>db/sheets/conventions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days that a cost is for</source>
        <extracomment>app/editors/basics.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days: Mon-Fri, or Sat, Sun</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal comma</source>
        <extracomment>db/sheets/conventions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal point</source>
        <extracomment>db/sheets/conventions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default: A4.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Padrão: A4.</translation>
    </message>
    <message>
        <source>Delete</source>
        <extracomment>app/editors/changes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete from {table}</source>
        <extracomment>app/editors/changes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete rows</source>
        <extracomment>app/editors/grid/panel.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete {count} rows?</source>
        <extracomment>app/editors/changes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete {names}?</source>
        <extracomment>app/editors/changes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delivered</source>
        <extracomment>app/printing/sections/stock.py</extracomment>
        <translation>Entregue</translation>
    </message>
    <message>
        <source>Demand cannot be negative.</source>
        <extracomment>app/editors/demand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Die changes</source>
        <extracomment>app/printing/choices.py</extracomment>
        <translation>Trocas de matriz</translation>
    </message>
    <message>
        <source>Die changes: {site}</source>
        <extracomment>app/printing/sections/dies.py</extracomment>
        <translation>Trocas de matriz: {site}</translation>
    </message>
    <message>
        <source>Die {number}</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dies</source>
        <extracomment>app/editors/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dies ran out</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference</source>
        <extracomment>app/gantt/side_by_side.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard it</source>
        <extracomment>app/files/recovery.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Don&apos;t save</source>
        <extracomment>app/files/session.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done</source>
        <extracomment>app/printing/sections/molds.py</extracomment>
        <translation>Concluído</translation>
    </message>
    <message>
        <source>Down &amp;from</source>
        <extracomment>app/rolling/breakdown_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Downtime: {stretch}</source>
        <extracomment>app/gantt/tips.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a lane to move it, or its right edge to resize it. Right-click to remove it.</source>
        <extracomment>app/editors/molding/arrangements.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a run to move it, or its edge to change its quantity. Right-click for more.</source>
        <extracomment>app/gantt/notices.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag the run to an earlier day on the Schedule page instead.</source>
        <extracomment>app/orders/day_by_day.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draw per unit</source>
        <extracomment>app/editors/syrup.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dropped</source>
        <extracomment>app/rolling/outcome.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due after the horizon, and left out of the plan and the total</source>
        <extracomment>app/editors/demand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due after the horizon, which ends on {day}, and so left out of the plan. Rows like this: {count}.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due before the horizon starts on {day}, so counted in its first period. Rows like this: {count}.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due on {due}, after the plan ends. It is planned once the horizon reaches that far.</source>
        <extracomment>app/orders/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due on {due}, and there in time.</source>
        <extracomment>app/orders/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due on {due}, but not complete until {ready}, although the total for {period} is met.</source>
        <extracomment>app/orders/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due on {due}. {late} units miss {period}, and it is complete on {ready}.</source>
        <extracomment>app/orders/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due on {due}. {missing} units are still missing when the plan ends.</source>
        <extracomment>app/orders/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each batch must be ready by the first time, and its tank is free from the second.</source>
        <extracomment>app/printing/sections/syrup.py</extracomment>
        <translation>Cada batelada deve estar pronta no primeiro horário; o tanque fica livre a partir do segundo.</translation>
    </message>
    <message>
        <source>Each batch of syrup will have to be used on one day.</source>
        <extracomment>solver/analysis/days/splitting.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each of its days becomes a period, so that every order counts on the day on which it is due. Holding and late costs are spread over the days, and the period&apos;s limits are shared among them.</source>
        <extracomment>app/orders/day_by_day.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit settings</source>
        <extracomment>app/editors/basics.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit the order</source>
        <extracomment>app/orders/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit {table}</source>
        <extracomment>app/editors/grid/cells.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <extracomment>app/status/findings.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every page will say so.</source>
        <extracomment>app/printing/dialog.py</extracomment>
        <translation>Todas as páginas trarão esse aviso.</translation>
    </message>
    <message>
        <source>Examples, to give as PLANT or FILE:</source>
        <extracomment>app/cli.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <extracomment>app/orders/page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exit status: 0 when all is well, 1 when the plan breaks a rule, 2 for input that cannot be used.</source>
        <extracomment>app/cli.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected</source>
        <extracomment>app/rolling/roll_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export plan</source>
        <extracomment>app/printing/feature.py</extracomment>
        <translation>Exportar plano</translation>
    </message>
    <message>
        <source>Export the orders</source>
        <extracomment>app/orders/page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the plan</source>
        <extracomment>app/files/exchange.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the plan as JSON…</source>
        <extracomment>app/files/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the plan as a &amp;workbook…</source>
        <extracomment>app/printing/feature.py</extracomment>
        <translation>Exportar o plano como p&amp;lanilha…</translation>
    </message>
    <message>
        <source>Export the plant</source>
        <extracomment>app/files/exchange.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export…</source>
        <extracomment>app/orders/page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extra sales</source>
        <extracomment>app/charts/stock_page.py</extracomment>
        <translation>Vendas extras</translation>
    </message>
    <message>
        <source>Extra sales in the plan</source>
        <extracomment>app/editors/changes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Face</source>
        <extracomment>app/printing/sections/molds.py</extracomment>
        <translation>Face</translation>
    </message>
    <message>
        <source>Face by face</source>
        <extracomment>app/printing/sections/molds.py</extracomment>
        <translation>Face por face</translation>
    </message>
    <message>
        <source>Face {number}</source>
        <extracomment>app/printing/sections/molds.py</extracomment>
        <translation>Face {number}</translation>
    </message>
    <message>
        <source>Faces and conveyors</source>
        <extracomment>app/editors/molding/machines.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faces and lanes</source>
        <extracomment>app/editors/molding/pattern_canvas.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewer pages</source>
        <extracomment>app/shell/pages.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figures</source>
        <extracomment>app/gantt/side_by_side.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files that you open or save will be listed here.</source>
        <extracomment>app/files/welcome.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill</source>
        <extracomment>app/editors/fill_by_rule.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill by rule</source>
        <extracomment>app/editors/changeovers.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill by rule…</source>
        <extracomment>app/editors/changeovers.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill down</source>
        <extracomment>app/editors/grid/view.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill in only what differs from the plan. For a run that goes on, give what it has made so far.</source>
        <extracomment>app/rolling/roll_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filled in before, but blank in this sheet: {columns}.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filler {number}</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fillers that draw syrup from tanks</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <extracomment>app/editors/grid/panel.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find</source>
        <extracomment>app/orders/page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find a plan, and print its schedule and costs.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding out why…</source>
        <extracomment>app/orders/page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finishing the run of {product}</source>
        <extracomment>solver/analysis/rolling/handover.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First add molds, products that use them, and an arrangement of lanes.</source>
        <extracomment>app/editors/molding/machines.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Folder of CSV files (*.csv)</source>
        <extracomment>app/sheets/exporting.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For example: 1 3 5.</source>
        <extracomment>app/editors/grid/rows.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For example: 250 250 250.</source>
        <extracomment>app/editors/grid/rows.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For example: A; A; B | A; B; B.</source>
        <extracomment>app/editors/grid/rows.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For example: A; A; B.</source>
        <extracomment>app/editors/grid/rows.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For example: Mon-Fri.</source>
        <extracomment>app/editors/grid/rows.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the floor; it is printed</source>
        <extracomment>app/gantt/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the other commands: lotwright --help</source>
        <extracomment>app/commands/window.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For these runs</source>
        <extracomment>app/printing/sections/syrup.py</extracomment>
        <translation>Para estes lotes</translation>
    </message>
    <message>
        <source>Freeze</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Freeze everything before…</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From &amp;sheet</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a bare machine</source>
        <extracomment>app/gantt/facts.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a clean line</source>
        <extracomment>app/gantt/facts.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From a clean line to {after}.</source>
        <extracomment>app/editors/changeovers.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From and to</source>
        <extracomment>app/editors/changeovers.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the row, to the column</source>
        <extracomment>app/editors/changeovers.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From {before} to {after}.</source>
        <extracomment>app/editors/changeovers.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From {setup}</source>
        <extracomment>app/gantt/facts.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From {start} to {end}, changeovers on {lines} need {needed} crews at once; {site} has {crews}.</source>
        <extracomment>solver/plan/wishes.py</extracomment>
        <translation>De {start} a {end}, as trocas em {lines} exigem {needed} equipes ao mesmo tempo; {site} tem {crews}.</translation>
    </message>
    <message>
        <source>From {start} to {end}, {tank} is needed for {count} batches at once: {syrups}.</source>
        <extracomment>solver/plan/wishes.py</extracomment>
        <translation>De {start} a {end}, {tank} é necessário para {count} bateladas ao mesmo tempo: {syrups}.</translation>
    </message>
    <message>
        <source>From {start} to {end}: {hours} of work. Molds to take off: {off}. Molds to put on: {on}.</source>
        <extracomment>app/printing/sections/molds.py</extracomment>
        <translation>De {start} a {end}: {hours} de trabalho. Moldes a retirar: {off}. Moldes a montar: {on}.</translation>
    </message>
    <message>
        <source>From {start} until {end}</source>
        <extracomment>app/editors/demand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frozen</source>
        <extracomment>app/gantt/chart.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a line a face width to make it a molding machine.</source>
        <extracomment>app/editors/molding/machines.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each product its number of molds, as in 20 Tray A + 4 Tray B.</source>
        <extracomment>db/sheets/patterns.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each tank its capacity, and list the syrups.</source>
        <extracomment>app/editors/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the file a name that ends in .pdf or .xlsx.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Dê ao arquivo um nome terminado em .pdf ou .xlsx.</translation>
    </message>
    <message>
        <source>Give the machine a conveyor, with its width and the faces that feed it.</source>
        <extracomment>app/editors/molding/machines.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go ahead even if other tables use names that the sheet no longer has.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on</source>
        <extracomment>app/unexpected.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Guide</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Half-hour grids</source>
        <extracomment>app/printing/choices.py</extracomment>
        <translation>Quadros de meia em meia hora</translation>
    </message>
    <message>
        <source>Has a note</source>
        <extracomment>app/gantt/legend.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Horizon</source>
        <extracomment>app/editors/basics.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours available</source>
        <extracomment>app/editors/demand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours late</source>
        <extracomment>app/orders/words.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours of each line</source>
        <extracomment>app/charts/costs_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours required</source>
        <extracomment>app/editors/demand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How should this be read?</source>
        <extracomment>app/sheets/questions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ice cream and foods</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Idle (h)</source>
        <extracomment>app/charts/costs_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a &amp;whole plant…</source>
        <extracomment>app/sheets/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a sheet</source>
        <extracomment>app/sheets/files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import {file}</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import…</source>
        <extracomment>app/editors/grid/panel.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Improve this plan and honour its pins. Default: the plan stored in the .lotwright file, if any.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In stock</source>
        <extracomment>app/orders/words.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the file</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Initials</source>
        <extracomment>app/printing/sections/dies.py</extracomment>
        <translation>Visto</translation>
    </message>
    <message>
        <source>Insert row</source>
        <extracomment>app/editors/grid/panel.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Into &amp;table</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Issue it anyway</source>
        <extracomment>app/printing/dialog.py</extracomment>
        <translation>Emitir mesmo assim</translation>
    </message>
    <message>
        <source>Issue week {number}</source>
        <extracomment>app/printing/dialog.py</extracomment>
        <translation>Emitir a semana {number}</translation>
    </message>
    <message>
        <source>Issue {number}</source>
        <extracomment>app/printing/frame.py</extracomment>
        <translation>Emissão {number}</translation>
    </message>
    <message>
        <source>Issue {number} was made on {date} at {time}. Only the work within this week is compared.</source>
        <extracomment>app/printing/sections/changes.py</extracomment>
        <translation>A emissão {number} foi feita em {date} às {time}. Só o trabalho desta semana é comparado.</translation>
    </message>
    <message>
        <source>Issue {number}, {moment}</source>
        <extracomment>app/printing/form.py</extracomment>
        <translation>Emissão {number}, {moment}</translation>
    </message>
    <message>
        <source>Issues are kept in a .lotwright file, from its own plan, and are printed as PDF.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>As emissões ficam em um arquivo .lotwright, vêm do plano guardado nele e são impressas em PDF.</translation>
    </message>
    <message>
        <source>It cannot get there in time</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It could be on time</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It could come from stock, but that would break a limit. {fault}</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no rows for these tables, so they would be emptied: {tables}.</source>
        <extracomment>app/sheets/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is already first on its line.</source>
        <extracomment>solver/plan/edits/moving.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is already last on its line.</source>
        <extracomment>solver/plan/edits/moving.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is for molding lines, and this line has no face width.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It lies outside the horizon.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It looks like “{name}”, but differs in spaces or in how its accents are stored.</source>
        <extracomment>solver/plant/problems.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It stays with the run.</source>
        <extracomment>db/sheets/runs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It takes {used} of mold {mold}, but only {count} are to be had.</source>
        <extracomment>app/editors/molding/pattern_editor.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It waits for a receipt</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It waits for goods that are on their way, and arrive on {arrival}.</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was already overdue on {start}, from when the plan can be changed.</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was not saved, because of this cell. {reason}</source>
        <extracomment>db/store/rows.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It works wholly on this computer, and never uses the network.</source>
        <extracomment>app/help/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Item</source>
        <extracomment>app/printing/workbook.py</extracomment>
        <translation>Item</translation>
    </message>
    <message>
        <source>Its distance from the best possible is not known</source>
        <extracomment>app/status/worth.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON files</source>
        <extracomment>app/files/exchange.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Join</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep it anyway</source>
        <extracomment>app/orders/day_by_day.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the figures that are already there</source>
        <extracomment>app/editors/fill_by_rule.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the late orders?</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the plan in the .lotwright file as the week&apos;s next issue.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Guarda o plano no arquivo .lotwright como a próxima emissão da semana.</translation>
    </message>
    <message>
        <source>Keep the table&apos;s rows, and add to them or update them.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep them</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeps every rule</source>
        <extracomment>app/status/worth.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key to the chart</source>
        <extracomment>app/gantt/legend.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <extracomment>app/charts/costs_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of plant</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Laid out by hand</source>
        <extracomment>app/gantt/by_hand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <extracomment>app/printing/form.py</extracomment>
        <translation>Idi&amp;oma</translation>
    </message>
    <message>
        <source>Lanes on the belt</source>
        <extracomment>app/editors/molding/arrangements.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lanes, from the left</source>
        <extracomment>app/printing/sections/molds.py</extracomment>
        <translation>Pistas, da esquerda para a direita</translation>
    </message>
    <message>
        <source>Late</source>
        <extracomment>app/charts/stock_page.py</extracomment>
        <translation>Em atraso</translation>
    </message>
    <message>
        <source>Late by</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Late costs will be per {days} days, and so in proportion in periods of another length: {periods}.</source>
        <extracomment>solver/analysis/days/splitting.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Late orders carried over: {count}, for {units} units.</source>
        <extracomment>solver/analysis/rolling/roll.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Later</source>
        <extracomment>app/editors/demand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lay out a plan by hand</source>
        <extracomment>app/gantt/page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lay out by hand</source>
        <extracomment>app/gantt/by_hand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least cost</source>
        <extracomment>app/editors/basics.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave aside the stored plan and its pins.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave the column out</source>
        <extracomment>db/sheets/layout.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaves in</source>
        <extracomment>app/printing/sections/stock.py</extracomment>
        <translation>Sai em</translation>
    </message>
    <message>
        <source>Let “now” follow the clock</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits on stock and storage will have to hold at the end of every day.</source>
        <extracomment>solver/analysis/days/splitting.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line stopped</source>
        <extracomment>app/printing/sections/chart.py</extracomment>
        <translation>Linha parada</translation>
    </message>
    <message>
        <source>Line time used</source>
        <extracomment>app/printing/sections/overview.py</extracomment>
        <translation>Ocupação das linhas</translation>
    </message>
    <message>
        <source>Line {line} is not UTF-8 text, near “{text}”. Save the file as UTF-8.</source>
        <extracomment>db/json_files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line {number}</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lines</source>
        <extracomment>app/charts/costs_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lines that are cleaned every period</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lines that make one product at a time</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List each kind of mold, how wide it is and how many there are.</source>
        <extracomment>app/editors/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the dies that lines share. Each product then names its own.</source>
        <extracomment>app/editors/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the lines, and how fast each makes its products.</source>
        <extracomment>app/editors/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List what the plant makes. Type, or paste from a spreadsheet.</source>
        <extracomment>app/editors/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists are nested too deeply: the limit is {limit} levels.</source>
        <extracomment>db/json_files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Litres</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Litros</translation>
    </message>
    <message>
        <source>Load</source>
        <extracomment>app/gantt/below.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load {line}</source>
        <extracomment>app/editors/molding/machines.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for a better plan…</source>
        <extracomment>app/gantt/notices.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for a first plan…</source>
        <extracomment>app/charts/plan_page.py</extracomment>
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
        <source>Lots and setups</source>
        <extracomment>app/editors/listings.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lotwright ended before “{name}” was saved.</source>
        <extracomment>app/files/recovery.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lotwright files</source>
        <extracomment>app/files/session.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lotwright manual</source>
        <extracomment>app/help/manual.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lotwright needs system libraries that are not installed: {libraries}.
Install them with:
  {command}</source>
        <extracomment>app/qt_libraries.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Machine</source>
        <extracomment>app/editors/molding/machines.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Machines</source>
        <extracomment>app/editors/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made</source>
        <extracomment>app/charts/stock_page.py</extracomment>
        <translation>Produzido</translation>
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
        <source>Makes</source>
        <extracomment>app/gantt/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes less</source>
        <extracomment>app/printing/sections/changes.py</extracomment>
        <translation>Produz menos</translation>
    </message>
    <message>
        <source>Makes more</source>
        <extracomment>app/printing/sections/changes.py</extracomment>
        <translation>Produz mais</translation>
    </message>
    <message>
        <source>Margin</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Margem</translation>
    </message>
    <message>
        <source>Margin earned</source>
        <extracomment>app/charts/costs_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mark a line down, and repair the plan with few changes.</source>
        <extracomment>app/commands/breakdown.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maximum</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maximum {units}</source>
        <extracomment>app/charts/stock_plot.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meaning</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimum</source>
        <extracomment>app/printing/sections/stock.py</extracomment>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>Minimum batch</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimum batch of {syrup}: {litres}</source>
        <extracomment>app/editors/syrup.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimum lot</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimum {units}</source>
        <extracomment>app/charts/stock_plot.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minutes were turned into hours.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mold</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mold changes</source>
        <extracomment>app/printing/choices.py</extracomment>
        <translation>Trocas de moldes</translation>
    </message>
    <message>
        <source>Mold that stays</source>
        <extracomment>app/printing/sections/molds.py</extracomment>
        <translation>Molde que fica</translation>
    </message>
    <message>
        <source>Mold to take off or put on</source>
        <extracomment>app/printing/sections/molds.py</extracomment>
        <translation>Molde a retirar ou montar</translation>
    </message>
    <message>
        <source>Mold widths</source>
        <extracomment>app/editors/molding/approval.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mold {mold}</source>
        <extracomment>app/editors/molding/pattern_editor.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Molded pulp</source>
        <extracomment>db/examples.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Molding</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Molds</source>
        <extracomment>app/editors/feature.py</extracomment>
        <translation>Moldes</translation>
    </message>
    <message>
        <source>Molds by line</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Molds in stock</source>
        <extracomment>app/editors/molding/pattern_editor.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Molds of each kind</source>
        <extracomment>app/editors/molding/approval.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Molds of each kind on the whole machine, such as 20 and 4.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Molds ran out</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Molds, face by face: A; A; B | A; B; B</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Molds: drag onto a face</source>
        <extracomment>app/editors/molding/pattern_editor.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monday 06:00 to Saturday 06:00, without a break</source>
        <extracomment>app/editors/working_time.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monday to Friday, 06:00 to 14:00</source>
        <extracomment>app/editors/working_time.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monday to Friday, 06:00 to 22:00</source>
        <extracomment>app/editors/working_time.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monday to Saturday, 06:00 to 22:00</source>
        <extracomment>app/editors/working_time.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Month first</source>
        <extracomment>db/sheets/conventions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More pages</source>
        <extracomment>app/shell/pages.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More problems: {count}.</source>
        <extracomment>db/sheets/reading.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More than one column could be {column}. Which is it?</source>
        <extracomment>db/sheets/layout.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More than one run on {line} fits. Give its start, with the time.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More than one sheet could hold this table. Which is it?</source>
        <extracomment>db/sheets/source.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More time can find a better plan. Stop keeps the best one so far.</source>
        <extracomment>app/solving/controls.py</extracomment>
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
        <source>Most output</source>
        <extracomment>app/editors/basics.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most profit</source>
        <extracomment>app/editors/basics.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mounted now</source>
        <extracomment>app/editors/molding/machines.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mounted, as a table</source>
        <extracomment>app/editors/molding/machines.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move earlier</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move later</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move to the line above</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move to the line below</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move to…</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moved</source>
        <extracomment>app/rolling/outcome.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moved from {line}</source>
        <extracomment>app/printing/sections/changes.py</extracomment>
        <translation>Veio de {line}</translation>
    </message>
    <message>
        <source>Moved to {line}</source>
        <extracomment>app/printing/sections/changes.py</extracomment>
        <translation>Passou para {line}</translation>
    </message>
    <message>
        <source>NONE IS FREE</source>
        <extracomment>app/printing/sections/dies.py</extracomment>
        <translation>SEM UNIDADE LIVRE</translation>
    </message>
    <message>
        <source>Name</source>
        <extracomment>app/editors/basics.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a plan file as well. Only a .lotwright file holds a plan.</source>
        <extracomment>app/commands/inputs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name an arrangement in the table. Then type its lanes&apos; widths, or add lanes here.</source>
        <extracomment>app/editors/molding/arrangements.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names spelt as in the plant: {names}.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names: Tray A; Tray A; Tray B</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needed from</source>
        <extracomment>app/printing/workbook.py</extracomment>
        <translation>Em uso a partir de</translation>
    </message>
    <message>
        <source>Needed from, until</source>
        <extracomment>app/printing/sections/syrup.py</extracomment>
        <translation>Em uso de, até</translation>
    </message>
    <message>
        <source>Needed until</source>
        <extracomment>app/printing/workbook.py</extracomment>
        <translation>Em uso até</translation>
    </message>
    <message>
        <source>Needs {tool}</source>
        <extracomment>app/gantt/facts.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New plant</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New plant…</source>
        <extracomment>app/files/welcome.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New run</source>
        <extracomment>app/printing/sections/changes.py</extracomment>
        <translation>Novo lote</translation>
    </message>
    <message>
        <source>Next: solve</source>
        <extracomment>app/editors/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next: {page}</source>
        <extracomment>app/editors/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No arrangement has a lane {width} wide, so mold {mold} cannot run.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No arrangement that fits {conveyor} has a lane as wide as the mold of {product}.</source>
        <extracomment>app/editors/molding/pattern_editor.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No better plan found</source>
        <extracomment>app/gantt/notices.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No change on: {lines}.</source>
        <extracomment>app/printing/sections/changes.py</extracomment>
        <translation>Sem alteração em: {lines}.</translation>
    </message>
    <message>
        <source>No changeover</source>
        <extracomment>app/gantt/drag.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column is headed {column}.</source>
        <extracomment>db/sheets/reading.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column is headed {column}. Which one holds it?</source>
        <extracomment>db/sheets/reading.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No copy of your unsaved work could be kept on this computer. Save it soon.</source>
        <extracomment>app/files/recovery.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No line above can make it.</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No line at {site} can make {product}, and no route leads there from {sites}.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No line below can make it.</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No line can make it</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No line can make {product}.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No mold is exactly as wide as one of the arrangement&apos;s lanes.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No mold is this wide</source>
        <extracomment>app/editors/molding/arrangements.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No more changeovers allowed</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No order suffers.</source>
        <extracomment>app/commands/breakdown.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No pattern fits {line}: check the widths of its lanes, and that there are enough molds.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No period would be left. Add new periods, or roll to an earlier one.</source>
        <extracomment>solver/analysis/rolling/roll.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan was found that breaks fewer rules, even with no pins.</source>
        <extracomment>app/gantt/editor.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan was found that keeps every rule. This is the best one found, and it falls short:</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan was found that keeps every rule. This is the best that the floor can run.</source>
        <extracomment>app/solving/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No plan yet</source>
        <extracomment>app/charts/plan_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No problems</source>
        <extracomment>app/status/problems.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No product draws it yet</source>
        <extracomment>app/editors/syrup.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No product draws the syrup.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No product is made with mold {mold}.</source>
        <extracomment>app/editors/molding/pattern_editor.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No product is made with the mold.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No product needs the tool.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No recent files</source>
        <extracomment>app/files/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No run changes.</source>
        <extracomment>app/commands/breakdown.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No run selected</source>
        <extracomment>app/gantt/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No runs are planned in this week.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Não há lotes programados nesta semana.</translation>
    </message>
    <message>
        <source>No runs.</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No sheet here is named after a table, such as products or demand. Import it as one table.</source>
        <extracomment>db/sheets/plants.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No shift</source>
        <extracomment>app/gantt/legend.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No shift: {stretch}</source>
        <extracomment>app/gantt/tips.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No valid pattern was found for {product} on {lines}.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <extracomment>app/printing/sections/syrup.py</extracomment>
        <translation>Nº</translation>
    </message>
    <message>
        <source>No: it is clean again at the start of every period. Blank: yes.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the headings is a column of this table.</source>
        <extracomment>db/sheets/reading.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None: every order due by the end of this week is ready in time.</source>
        <extracomment>app/printing/sections/overview.py</extracomment>
        <translation>Nenhum: todos os pedidos com prazo até o fim desta semana ficam prontos a tempo.</translation>
    </message>
    <message>
        <source>None: it goes to stock or to extra sales.</source>
        <extracomment>app/gantt/facts.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None: the line is already set up.</source>
        <extracomment>app/gantt/facts.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not before {start}</source>
        <extracomment>app/gantt/facts.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not covered</source>
        <extracomment>app/orders/words.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not issued</source>
        <extracomment>app/printing/frame.py</extracomment>
        <translation>Não emitido</translation>
    </message>
    <message>
        <source>Not issued. Issuing keeps a read-only copy as issue {number}.</source>
        <extracomment>app/printing/dialog.py</extracomment>
        <translation>Não emitido. Ao emitir, uma cópia somente leitura fica guardada como emissão {number}.</translation>
    </message>
    <message>
        <source>Not worked</source>
        <extracomment>app/printing/sections/chart.py</extracomment>
        <translation>Fora de turno</translation>
    </message>
    <message>
        <source>Note</source>
        <extracomment>app/gantt/details.py</extracomment>
        <translation>Observação</translation>
    </message>
    <message>
        <source>Note: {note}</source>
        <extracomment>app/printing/sections/molds.py</extracomment>
        <translation>Observação: {note}</translation>
    </message>
    <message>
        <source>Notes</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing before the breakdown changes. You see the repair before it is applied.</source>
        <extracomment>app/rolling/breakdown_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing before this moment will change, and no run will be added there.</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing can be mounted yet</source>
        <extracomment>app/editors/molding/machines.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is planned in this week for the chosen lines and sections.</source>
        <extracomment>app/printing/pack.py</extracomment>
        <translation>Nada está programado nesta semana para as linhas e seções escolhidas.</translation>
    </message>
    <message>
        <source>Nothing is planned on this line in this week.</source>
        <extracomment>app/printing/sections/lines.py</extracomment>
        <translation>Nada está programado para esta linha nesta semana.</translation>
    </message>
    <message>
        <source>Nothing is wrong with the plant or its plan.</source>
        <extracomment>app/status/problems.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing planned</source>
        <extracomment>app/printing/sections/lines.py</extracomment>
        <translation>Nada programado</translation>
    </message>
    <message>
        <source>Nothing sent on the route would arrive inside the horizon.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing stands in the way of putting it on time ({effect}).</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing to print</source>
        <extracomment>app/printing/pack.py</extracomment>
        <translation>Nada a imprimir</translation>
    </message>
    <message>
        <source>Nothing was pasted. Row {row} of the block, under {column}: {reason}</source>
        <extracomment>app/editors/grid/clipboard.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was pasted: the block reaches past the table&apos;s edge.</source>
        <extracomment>app/editors/grid/clipboard.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was pasted: the clipboard does not hold a block of cells.</source>
        <extracomment>app/editors/grid/clipboard.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now</source>
        <extracomment>app/gantt/chart.py</extracomment>
        <translation>Agora</translation>
    </message>
    <message>
        <source>Now: filled ones are mounted</source>
        <extracomment>app/editors/inventory.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbers: 250; 250; 325</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OK</source>
        <extracomment>app/widgets/messages.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Objective</source>
        <extracomment>app/editors/basics.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of a CSV file, such as cp1252.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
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
        <source>On a molding line it may be a structure: 20 Tray A + 4 Tray B.</source>
        <extracomment>db/sheets/runs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the next day, if it is not after the start.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On time</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>No prazo</translation>
    </message>
    <message>
        <source>On time, whole plan</source>
        <extracomment>app/printing/sections/overview.py</extracomment>
        <translation>No prazo, em todo o plano</translation>
    </message>
    <message>
        <source>Once ramp-up is over.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Once the plant has lines and a horizon, this shows the hours that demand needs.</source>
        <extracomment>app/editors/demand.py</extracomment>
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
        <source>One of: {choices}.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One-way transfers between sites.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a .lotwright file has scenarios. Leave out --scenario.</source>
        <extracomment>app/commands/inputs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a plan that is up to date can be issued. Solve first.</source>
        <extracomment>app/printing/dialog.py</extracomment>
        <translation>Só é possível emitir um plano atualizado. Otimize primeiro.</translation>
    </message>
    <message>
        <source>Only move this line&apos;s runs later</source>
        <extracomment>solver/analysis/breakdown/repairs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only re-size the runs of the starting plan.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only runs of the same product or pattern on one line can be joined.</source>
        <extracomment>solver/plan/edits/reshaping.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the orders that are behind.</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only those behind</source>
        <extracomment>app/orders/page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only two different products with molds can be incompatible.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <extracomment>app/files/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <extracomment>app/files/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a page with a chart, such as Schedule or Stock.</source>
        <extracomment>app/printing/images.py</extracomment>
        <translation>Abra uma página com gráfico, como Programação ou Estoque.</translation>
    </message>
    <message>
        <source>Open a plan</source>
        <extracomment>app/files/exchange.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a plan from JSON…</source>
        <extracomment>app/files/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open its plant first, and then open this file again.</source>
        <extracomment>app/files/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening</source>
        <extracomment>app/charts/stock_page.py</extracomment>
        <translation>Inicial</translation>
    </message>
    <message>
        <source>Opening stock</source>
        <extracomment>app/orders/words.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening stock, and the band within which stock must stay.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open…</source>
        <extracomment>app/files/welcome.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or try an example</source>
        <extracomment>app/files/welcome.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Order</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Order {order} ({units} {product})</source>
        <extracomment>solver/plan/wishes.py</extracomment>
        <translation>O pedido {order} ({units} {product})</translation>
    </message>
    <message>
        <source>Order, customer, product or site</source>
        <extracomment>app/orders/page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orders</source>
        <extracomment>app/orders/feature.py</extracomment>
        <translation>Pedidos</translation>
    </message>
    <message>
        <source>Orders and forecasts</source>
        <extracomment>app/editors/demand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orders and forecasts. Rows add up.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orders at risk</source>
        <extracomment>app/printing/sections/overview.py</extracomment>
        <translation>Pedidos em risco</translation>
    </message>
    <message>
        <source>Orders for {product} in {period} come to {units}. To go lower, change them in the list.</source>
        <extracomment>solver/plant/demand_grid.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orders that suffer</source>
        <extracomment>app/commands/breakdown.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orders that suffer ({count})</source>
        <extracomment>app/rolling/repair_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other bottle or size, from the name</source>
        <extracomment>solver/plant/changeover_rules.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other changeover</source>
        <extracomment>app/printing/sections/changes.py</extracomment>
        <translation>Troca diferente</translation>
    </message>
    <message>
        <source>Other color</source>
        <extracomment>solver/plant/changeover_rules.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other description</source>
        <extracomment>solver/plant/changeover_rules.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other die</source>
        <extracomment>solver/plant/changeover_rules.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other end time</source>
        <extracomment>app/printing/sections/changes.py</extracomment>
        <translation>Outro horário de término</translation>
    </message>
    <message>
        <source>Other family, from the name</source>
        <extracomment>solver/plant/changeover_rules.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other note</source>
        <extracomment>app/printing/sections/changes.py</extracomment>
        <translation>Observação diferente</translation>
    </message>
    <message>
        <source>Other rows use this name. Type a new one, or delete the whole row.</source>
        <extracomment>app/editors/grid/rows.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other syrup</source>
        <extracomment>solver/plant/changeover_rules.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other unit</source>
        <extracomment>solver/plant/changeover_rules.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of date</source>
        <extracomment>app/status/worth.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation>Volume produzido</translation>
    </message>
    <message>
        <source>Output per hour: {units}</source>
        <extracomment>app/editors/molding/pattern_editor.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overdue from the start</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overtime</source>
        <extracomment>app/editors/working_time.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overview</source>
        <extracomment>app/printing/choices.py</extracomment>
        <translation>Visão geral</translation>
    </message>
    <message>
        <source>Overview of the week</source>
        <extracomment>app/printing/sections/overview.py</extracomment>
        <translation>Visão geral da semana</translation>
    </message>
    <message>
        <source>Overwrite their changes</source>
        <extracomment>app/files/session.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P&amp;aper</source>
        <extracomment>app/printing/form.py</extracomment>
        <translation>P&amp;apel</translation>
    </message>
    <message>
        <source>P&amp;roblems</source>
        <extracomment>app/status/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <extracomment>app/printing/dialog.py</extracomment>
        <translation>Arquivos PDF (*.pdf)</translation>
    </message>
    <message>
        <source>PLANT is a .lotwright, .json or .xlsx file, a folder of CSV files, or one of these:</source>
        <extracomment>app/commands/window.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG images (*.png)</source>
        <extracomment>app/printing/images.py</extracomment>
        <translation>Imagens PNG (*.png)</translation>
    </message>
    <message>
        <source>Page</source>
        <extracomment>app/printing/dialog.py</extracomment>
        <translation>Página</translation>
    </message>
    <message>
        <source>Page {page} of {pages}</source>
        <extracomment>app/printing/frame.py</extracomment>
        <translation>Página {page} de {pages}</translation>
    </message>
    <message>
        <source>Pages</source>
        <extracomment>app/shell/pages.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pages for things that this plant does not use yet</source>
        <extracomment>app/shell/pages.py</extracomment>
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
        <source>Paste</source>
        <extracomment>app/editors/grid/view.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pattern</source>
        <extracomment>app/printing/workbook.py</extracomment>
        <translation>Padrão de moldagem</translation>
    </message>
    <message>
        <source>Pattern on {line}</source>
        <extracomment>app/editors/pattern_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period</source>
        <extracomment>app/charts/stock_page.py</extracomment>
        <translation>Período</translation>
    </message>
    <message>
        <source>Period values</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Periods</source>
        <extracomment>app/charts/stock_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Periods of any other length can be typed into the table.</source>
        <extracomment>app/editors/basics.py</extracomment>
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
        <source>Places that make or hold stock, and the routes between them.</source>
        <extracomment>app/editors/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Places that make or hold stock.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan</source>
        <extracomment>app/shell/pages.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan day by day</source>
        <extracomment>app/orders/day_by_day.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan from</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan {period} day by day</source>
        <extracomment>app/orders/day_by_day.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan {period} day by day…</source>
        <extracomment>app/orders/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned</source>
        <extracomment>app/rolling/roll_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planned by the period</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Planning day by day…</source>
        <extracomment>app/orders/day_by_day.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plans production where changeovers are expensive. With no command, it opens the window.</source>
        <extracomment>app/cli.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plant</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plant template</source>
        <extracomment>app/sheets/exporting.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plant {number}</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plants and plans</source>
        <extracomment>app/files/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Solve to make one.</source>
        <extracomment>app/status/worth.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press {number}</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Presses that share dies, and ramp up after a change</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Price a plan and list the rules that it breaks.</source>
        <extracomment>app/commands/check.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print issue N of the week again.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Imprime de novo a emissão N da semana.</translation>
    </message>
    <message>
        <source>Print objective, costs, faults and warnings as JSON.</source>
        <extracomment>app/commands/check.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print preview</source>
        <extracomment>app/printing/preview.py</extracomment>
        <translation>Visualização da impressão</translation>
    </message>
    <message>
        <source>Print the orders as JSON.</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print this line only. Repeat it for more lines.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Imprime só esta linha. Repita para mais linhas.</translation>
    </message>
    <message>
        <source>Print this section only. Repeat it for more.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Imprime só esta seção. Repita para mais seções.</translation>
    </message>
    <message>
        <source>Print week</source>
        <extracomment>app/printing/dialog.py</extracomment>
        <translation>Imprimir semana</translation>
    </message>
    <message>
        <source>Printed {date} {time}</source>
        <extracomment>app/printing/frame.py</extracomment>
        <translation>Impresso em {date} às {time}</translation>
    </message>
    <message>
        <source>Problems</source>
        <extracomment>app/status/problems.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems ({count})</source>
        <extracomment>app/status/problems.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems and remarks</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems lists them.</source>
        <extracomment>app/status/worth.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Problems lists what it needs.</source>
        <extracomment>app/charts/plan_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product</source>
        <extracomment>app/charts/stock_page.py</extracomment>
        <translation>Produto</translation>
    </message>
    <message>
        <source>Production</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation>Produção</translation>
    </message>
    <message>
        <source>Production planning for plants where changeovers are expensive</source>
        <extracomment>app/files/welcome.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Products</source>
        <extracomment>app/charts/stock_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Products of different colors cannot be molded together. Blank suits any.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Products: drag onto a lane</source>
        <extracomment>app/editors/molding/pattern_editor.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profit</source>
        <extracomment>app/charts/costs_page.py</extracomment>
        <translation>Lucro</translation>
    </message>
    <message>
        <source>Progress of the search</source>
        <extracomment>app/solving/controls.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put on</source>
        <extracomment>app/printing/sections/dies.py</extracomment>
        <translation>Montar</translation>
    </message>
    <message>
        <source>Quantity</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation>Quantidade</translation>
    </message>
    <message>
        <source>Quantity: {units}</source>
        <extracomment>app/printing/sections/changes.py</extracomment>
        <translation>Quantidade: {units}</translation>
    </message>
    <message>
        <source>Ramp-up</source>
        <extracomment>app/gantt/legend.py</extracomment>
        <translation>Partida</translation>
    </message>
    <message>
        <source>Ramp-up hours</source>
        <extracomment>app/printing/workbook.py</extracomment>
        <translation>Horas de partida</translation>
    </message>
    <message>
        <source>Ramp-up output</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ramp-up output needs a ramp-up time.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ramp-up time</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ramp-up, {hours}</source>
        <extracomment>app/gantt/tips.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ramp-up: the line runs slowly</source>
        <extracomment>app/printing/sections/lines.py</extracomment>
        <translation>Partida: linha em ritmo reduzido</translation>
    </message>
    <message>
        <source>Rate</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rates</source>
        <extracomment>app/editors/listings.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re-plan around the other lines&apos; runs</source>
        <extracomment>solver/analysis/breakdown/repairs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re-plan everything that is not pinned</source>
        <extracomment>solver/analysis/breakdown/repairs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re-size this line&apos;s runs, in the same order</source>
        <extracomment>solver/analysis/breakdown/repairs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re-sized</source>
        <extracomment>app/rolling/outcome.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read as</source>
        <extracomment>app/sheets/matching.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read it</source>
        <extracomment>app/files/session.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read only. {holder}</source>
        <extracomment>app/files/banner.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Really made</source>
        <extracomment>app/rolling/roll_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rearrange</source>
        <extracomment>app/printing/sections/molds.py</extracomment>
        <translation>Mudar o arranjo</translation>
    </message>
    <message>
        <source>Reason</source>
        <extracomment>app/orders/words.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receipt</source>
        <extracomment>app/orders/words.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receipts</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent files</source>
        <extracomment>app/files/welcome.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo: {step}</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove downtime, {when}</source>
        <extracomment>app/editors/working_time.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove overtime, {when}</source>
        <extracomment>app/editors/working_time.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this lane</source>
        <extracomment>app/editors/molding/arrangements.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair</source>
        <extracomment>app/gantt/editor.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repair the plan</source>
        <extracomment>app/rolling/breakdown_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repairing the plan…</source>
        <extracomment>app/gantt/editor.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repairs</source>
        <extracomment>app/rolling/repair_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace</source>
        <extracomment>app/sheets/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace it</source>
        <extracomment>app/widgets/file_dialogs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace one table with a CSV or Excel sheet.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace the plant with {file}?</source>
        <extracomment>app/sheets/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace them</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Required</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Required and available hours</source>
        <extracomment>app/editors/demand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore it</source>
        <extracomment>app/files/recovery.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roll forward</source>
        <extracomment>app/rolling/roll_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Room for all products together. Blank: no limit.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotating machines with molds on their faces</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotations</source>
        <extracomment>app/gantt/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Routes</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row {row} of {sheet} has a cell longer than Excel&apos;s limit of {limit} characters.</source>
        <extracomment>db/sheets/writing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows as they will be imported</source>
        <extracomment>app/sheets/preview.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows for one product and site add up.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows imported into {table}: {count}.</source>
        <extracomment>app/sheets/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows read into {table}: {count}. Wrote {file}.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows to import: {count}</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows: {total}</source>
        <extracomment>app/editors/grid/panel.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules that this plan breaks</source>
        <extracomment>app/printing/sections/overview.py</extracomment>
        <translation>Regras que este plano descumpre</translation>
    </message>
    <message>
        <source>Run</source>
        <extracomment>app/printing/sections/chart.py</extracomment>
        <translation>Lote</translation>
    </message>
    <message>
        <source>Run on {line} from {start}</source>
        <extracomment>app/orders/words.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running (h)</source>
        <extracomment>app/charts/costs_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs</source>
        <extracomment>app/printing/sections/overview.py</extracomment>
        <translation>Lotes</translation>
    </message>
    <message>
        <source>Runs by day and shift</source>
        <extracomment>app/printing/choices.py</extracomment>
        <translation>Lotes por dia e turno</translation>
    </message>
    <message>
        <source>Runs in the plan</source>
        <extracomment>app/editors/changes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs that change</source>
        <extracomment>app/commands/breakdown.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs that change ({count})</source>
        <extracomment>app/rolling/repair_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <extracomment>app/solving/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG drawings (*.svg)</source>
        <extracomment>app/printing/images.py</extracomment>
        <translation>Desenhos SVG (*.svg)</translation>
    </message>
    <message>
        <source>Save</source>
        <extracomment>app/files/session.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <extracomment>app/files/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a &amp;blank template…</source>
        <extracomment>app/sheets/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a blank template</source>
        <extracomment>app/sheets/exporting.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <extracomment>app/files/banner.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as</source>
        <extracomment>app/files/session.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as P&amp;DF…</source>
        <extracomment>app/printing/dialog.py</extracomment>
        <translation>Salvar como P&amp;DF…</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <extracomment>app/printing/dialog.py</extracomment>
        <translation>Salvar como PDF</translation>
    </message>
    <message>
        <source>Save as…</source>
        <extracomment>app/unexpected.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save c&amp;hart as an image…</source>
        <extracomment>app/printing/feature.py</extracomment>
        <translation>Salvar &amp;gráfico como imagem…</translation>
    </message>
    <message>
        <source>Save chart</source>
        <extracomment>app/printing/images.py</extracomment>
        <translation>Salvar gráfico</translation>
    </message>
    <message>
        <source>Save somewhere else…</source>
        <extracomment>app/files/session.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to “{name}”?</source>
        <extracomment>app/files/session.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved to {path}</source>
        <extracomment>app/files/exchange.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved.</source>
        <extracomment>app/printing/dialog.py</extracomment>
        <translation>Salvo.</translation>
    </message>
    <message>
        <source>Saving {name}…</source>
        <extracomment>app/files/session.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scenario “{name}” has no plan yet. Solve it first.</source>
        <extracomment>db/files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scenario: {name}</source>
        <extracomment>app/printing/frame.py</extracomment>
        <translation>Cenário: {name}</translation>
    </message>
    <message>
        <source>Schedule</source>
        <extracomment>app/gantt/chart.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scrap</source>
        <extracomment>app/printing/sections/lines.py</extracomment>
        <translation>Refugo</translation>
    </message>
    <message>
        <source>Search for</source>
        <extracomment>app/solving/controls.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search the manual</source>
        <extracomment>app/help/manual.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searches at once. Default: one for each core.</source>
        <extracomment>app/commands/replanning.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds for each search. Default: 3.</source>
        <extracomment>app/commands/replanning.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds to search. Default: 10.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select runs on one line to change their order.</source>
        <extracomment>solver/plan/edits/moving.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sent</source>
        <extracomment>app/charts/stock_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sent on</source>
        <extracomment>app/printing/sections/stock.py</extracomment>
        <translation>Transferido</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <extracomment>app/printing/dialog.py</extracomment>
        <translation>Enviado para a impressora.</translation>
    </message>
    <message>
        <source>Set horizon</source>
        <extracomment>app/editors/basics.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the horizon first, and the calendar is drawn here.</source>
        <extracomment>app/editors/working_time.py</extracomment>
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
        <source>Settings, unsaved work and the log are in {folder}</source>
        <extracomment>app/help/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settle it with a flag:</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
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
        <source>Several sites, with transfers between them</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share</source>
        <extracomment>app/charts/costs_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of the faces</source>
        <extracomment>app/editors/molding/approval.py</extracomment>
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
        <source>Sheet</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shifts</source>
        <extracomment>app/editors/working_time.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short</source>
        <extracomment>app/printing/workbook.py</extracomment>
        <translation>Em falta</translation>
    </message>
    <message>
        <source>Show all rows</source>
        <extracomment>app/editors/grid/panel.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show only rows with this value</source>
        <extracomment>app/editors/grid/panel.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show or hide the list of problems (F8)</source>
        <extracomment>app/status/problems.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the pinned run</source>
        <extracomment>app/orders/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the problems</source>
        <extracomment>app/charts/plan_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the run</source>
        <extracomment>app/orders/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show when each order is covered, and why it is late.</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shown in the window and on every printed page.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shown in the window and on printed pages</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site</source>
        <extracomment>app/charts/stock_page.py</extracomment>
        <translation>Local</translation>
    </message>
    <message>
        <source>Site limits</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site: {name}</source>
        <extracomment>app/printing/sections/lines.py</extracomment>
        <translation>Local: {name}</translation>
    </message>
    <message>
        <source>Sites</source>
        <extracomment>app/editors/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Soft drinks</source>
        <extracomment>db/examples.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve</source>
        <extracomment>app/charts/plan_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve from s&amp;cratch</source>
        <extracomment>app/solving/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve from scratch?</source>
        <extracomment>app/solving/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve to see each product&apos;s stock, and what is late.</source>
        <extracomment>app/charts/stock_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve to see their use</source>
        <extracomment>app/editors/inventory.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve to see what the plan costs, and how busy each line is.</source>
        <extracomment>app/charts/costs_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve to see when each order is covered.</source>
        <extracomment>app/orders/page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solved in {seconds} s.</source>
        <extracomment>app/solving/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solving, {seconds} s</source>
        <extracomment>app/solving/controls.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solving. Ctrl+C keeps the best plan so far.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some lines have shifts of their own. Choose a line below to see its calendar.</source>
        <extracomment>app/editors/working_time.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some periods are not in the new horizon. Change it?</source>
        <extracomment>app/editors/changes.py</extracomment>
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
        <source>Something went wrong in Lotwright.</source>
        <extracomment>app/unexpected.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spreadsheets (*.xlsx *.xlsm *.xls *.csv *.tsv *.txt)</source>
        <extracomment>app/sheets/files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard output</source>
        <extracomment>app/commands/terminal.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Início</translation>
    </message>
    <message>
        <source>Start the plant afresh from a later period, as the plan leaves it.</source>
        <extracomment>app/commands/roll.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starting from the stored plan, with its pins. Use --fresh to start from nothing.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starts earlier</source>
        <extracomment>app/printing/sections/changes.py</extracomment>
        <translation>Começa mais cedo</translation>
    </message>
    <message>
        <source>Starts later</source>
        <extracomment>app/printing/sections/changes.py</extracomment>
        <translation>Começa mais tarde</translation>
    </message>
    <message>
        <source>Starts with</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation>Situação</translation>
    </message>
    <message>
        <source>Stock</source>
        <extracomment>app/charts/feature.py</extracomment>
        <translation>Estoque</translation>
    </message>
    <message>
        <source>Stock as counted</source>
        <extracomment>app/rolling/roll_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stock as counted: product, site, counted.</source>
        <extracomment>app/commands/roll.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stock is counted as periods end. These figures run from {start} to {end}.</source>
        <extracomment>app/printing/sections/stock.py</extracomment>
        <translation>O estoque é apurado no fim de cada período. Estes números vão de {start} a {end}.</translation>
    </message>
    <message>
        <source>Stock is used first, and the fastest line makes the rest. A period can be helped by those before it.</source>
        <extracomment>app/editors/demand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <extracomment>app/solving/controls.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop after this much work instead of time.</source>
        <extracomment>app/commands/replanning.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop after this much work instead of time. With --workers 1, a seed then always gives the same plan.</source>
        <extracomment>app/commands/solve.py</extracomment>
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
        <source>Storage ran out</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Structures</source>
        <extracomment>app/editors/molding/approval.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syrup</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Xarope</translation>
    </message>
    <message>
        <source>Syrup batches</source>
        <extracomment>app/commands/report.py</extracomment>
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
        <source>Syrup ran out</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Syrup room</source>
        <extracomment>app/printing/choices.py</extracomment>
        <translation>Xaroparia</translation>
    </message>
    <message>
        <source>Syrup room: {site}</source>
        <extracomment>app/printing/sections/syrup.py</extracomment>
        <translation>Xaroparia: {site}</translation>
    </message>
    <message>
        <source>Syrups</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>THIS PLAN BREAKS A RULE.</source>
        <extracomment>app/printing/frame.py</extracomment>
        <translation>ESTE PLANO DESCUMPRE UMA REGRA.</translation>
    </message>
    <message>
        <source>THIS PLAN BREAKS {count} RULES.</source>
        <extracomment>app/printing/frame.py</extracomment>
        <translation>ESTE PLANO DESCUMPRE {count} REGRAS.</translation>
    </message>
    <message>
        <source>THIS PLAN IS OUT OF DATE: issue {number} replaces it.</source>
        <extracomment>app/printing/frame.py</extracomment>
        <translation>ESTE PLANO ESTÁ DESATUALIZADO: foi substituído pela emissão {number}.</translation>
    </message>
    <message>
        <source>THIS PLAN IS OUT OF DATE: the plant&apos;s data have changed since it was made.</source>
        <extracomment>app/printing/frame.py</extracomment>
        <translation>ESTE PLANO ESTÁ DESATUALIZADO: os dados da fábrica mudaram depois que ele foi feito.</translation>
    </message>
    <message>
        <source>Take everything off</source>
        <extracomment>app/editors/molding/machines.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take it over</source>
        <extracomment>app/files/banner.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take it over only if you know that they are not working on it. They could then save only a copy.</source>
        <extracomment>app/files/banner.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take it over…</source>
        <extracomment>app/files/banner.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take off</source>
        <extracomment>app/printing/sections/dies.py</extracomment>
        <translation>Retirar</translation>
    </message>
    <message>
        <source>Take this mold off</source>
        <extracomment>app/editors/molding/pattern_editor.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taken out</source>
        <extracomment>app/printing/sections/changes.py</extracomment>
        <translation>Cancelado</translation>
    </message>
    <message>
        <source>Tank</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Tanque</translation>
    </message>
    <message>
        <source>Tank {number}</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tanks</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tanks and syrups</source>
        <extracomment>app/editors/syrup.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tells the run from others of its product.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ten presses share dies and a setup crew, for most profit.</source>
        <extracomment>db/examples.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That could not be done.</source>
        <extracomment>app/unexpected.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The &amp;figures are</source>
        <extracomment>app/sheets/dialog.py</extracomment>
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
        <source>The arrangement fits no conveyor.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The belts on which a molding machine drops its pieces.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The best possible</source>
        <extracomment>app/status/worth.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The breakdown lies outside the plan, which goes from {start} to {end}.</source>
        <extracomment>solver/analysis/breakdown/repairs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The breakdown must end after it starts.</source>
        <extracomment>solver/analysis/breakdown/repairs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cell shows the error {value}.</source>
        <extracomment>db/sheets/cells.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The change is from a product that no line makes.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The change is to a product that the line does not make.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The days on which it starts, Mon to Sun.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The details are in {log}</source>
        <extracomment>app/unexpected.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The die that a product line needs for it.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The difference that the last change made</source>
        <extracomment>app/status/worth.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The drive or network share does not answer.</source>
        <extracomment>db/errors.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The faces can be loaded in too many ways: the limit is {limit} trials for all lines.</source>
        <extracomment>solver/plant/extent.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The faces of {name} cannot be loaded to suit these lanes.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>Não há como montar as faces de {name} para estas pistas.</translation>
    </message>
    <message>
        <source>The figures were read as: {column}.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file cannot be used. Nothing was changed.</source>
        <extracomment>app/sheets/questions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file does not say how its accents are stored. Which is right?</source>
        <extracomment>db/sheets/decoding.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged, or is not {encoding} text.</source>
        <extracomment>db/sheets/decoding.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged. It has been left as it is: open a backup, or an earlier copy.</source>
        <extracomment>db/store/file.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <extracomment>db/json_files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is of format version {version}, from a newer Lotwright. This one reads up to {newest}.</source>
        <extracomment>db/store/file.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is too large: the limit is {limit} MB.</source>
        <extracomment>solver/plant/limits.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula has no stored value. Open the file in Excel and save it again.</source>
        <extracomment>db/sheets/cells.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The horizon goes from {first} to {last}, and opens on {start} with {units} units in stock.</source>
        <extracomment>solver/analysis/rolling/roll.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The horizon is too long: the limit is {limit} days.</source>
        <extracomment>solver/plant/extent.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The horizon, in order and with no gaps. Stock is counted as each ends.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The import would cause these problems. Use --add to keep the old rows, or --force.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lanes of {name} are out of step: each needs the same whole number of molds.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>As pistas de {name} estão fora de sincronia: todas precisam do mesmo número inteiro de moldes.</translation>
    </message>
    <message>
        <source>The language will change when Lotwright is next started.</source>
        <extracomment>app/shell/languages.py</extracomment>
        <translation>O idioma mudará na próxima vez que o Lotwright for aberto.</translation>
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
        <translation>A linha não fabrica esse produto.</translation>
    </message>
    <message>
        <source>The line has no conveyor “{name}”.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>A linha não tem a esteira “{name}”.</translation>
    </message>
    <message>
        <source>The line has too many conveyors: the limit is {limit}.</source>
        <extracomment>solver/plant/extent.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line has too many faces: the limit is {limit}.</source>
        <extracomment>solver/plant/extent.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line is full</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line that is down.</source>
        <extracomment>app/commands/breakdown.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line that is limited.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line that ran it.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line that runs it.</source>
        <extracomment>db/sheets/runs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lines have too many shifts and stops over the horizon: the limit is {limit} in all.</source>
        <extracomment>solver/plant/extent.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list is too long: the limit is {limit} values.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The machine</source>
        <extracomment>app/editors/molding/machines.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The machine can run nothing yet. It needs products with molds, and lanes as wide as those.</source>
        <extracomment>app/editors/molding/approval.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The machine can run these {count}. Tick the approved ones; with none ticked, it may run any.</source>
        <extracomment>app/editors/molding/approval.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The machine can run too many structures to list. Type the approved ones.</source>
        <extracomment>app/editors/molding/approval.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The machine is bare. Drag a product onto each conveyor, or click one.</source>
        <extracomment>app/editors/molding/pattern_editor.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The minimum batch of {syrup} fits no tank at {site}.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The minimum lot of {product} is more than {line} can make in the whole horizon.</source>
        <extracomment>solver/plant/advice.py</extracomment>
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
        <source>The name must end in .lotwright, .json or .xlsx, or be that of a folder for CSV files.</source>
        <extracomment>db/files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name “{name}” is already taken.</source>
        <extracomment>app/editors/grid/rows.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new plan will not keep this one&apos;s pins, notes or frozen stretch. Undo brings them back.</source>
        <extracomment>app/solving/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number is too large: the limit is 15 digits.</source>
        <extracomment>db/json_files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number is too small: the limit is {limit}.</source>
        <extracomment>solver/plant/validation.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The numbers of the faces that feed it.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The objective is profit, but no product has a margin.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The opening or minimum stock at {site}, {units} units, is more than its storage holds.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The opening stock of {product} is still above its maximum after the first period&apos;s demand.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The order for {units} {product}</source>
        <extracomment>solver/plan/wishes.py</extracomment>
        <translation>O pedido de {units} {product}</translation>
    </message>
    <message>
        <source>The order of day, month and year.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The orders are saved in {file}.</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other of the pair.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pattern mounted on {line} must be changed before it can run. {reason}</source>
        <extracomment>solver/plant/advice.py</extracomment>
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
        <source>The period that is to come first.</source>
        <extracomment>app/commands/roll.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The period that they apply to.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The period to plan day by day.</source>
        <extracomment>app/commands/days.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan breaks these rules:</source>
        <extracomment>app/commands/check.py</extracomment>
        <translation>O plano descumpre estas regras:</translation>
    </message>
    <message>
        <source>The plan could not be saved anywhere else either. It is printed in full.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan from {name} is priced for this plant.</source>
        <extracomment>app/files/exchange.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan has no such run on {line}.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan is for most output, and being on time would add none ({effect}).</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>…and {count} more.</source>
        <extracomment>app/printing/sections/overview.py</extracomment>
        <translation>…e mais {count}.</translation>
    </message>
    <message>
        <source>Number of changeovers</source>
        <extracomment>app/gantt/side_by_side.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A line is too long: the limit is {limit} characters.</source>
        <extracomment>db/sheets/opening.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An .mps or .lp file.</source>
        <extracomment>app/commands/export_mip.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the plant&apos;s data as JSON…</source>
        <extracomment>app/files/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out as totals or remarks: {rows}.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of the searches ended early. The plan is the best that was found.</source>
        <extracomment>solver/search/solving.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orders covered</source>
        <extracomment>app/gantt/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pa&amp;ttern</source>
        <extracomment>app/gantt/dialogs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin by order</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin by time</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinned by order</source>
        <extracomment>app/gantt/facts.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinned by time</source>
        <extracomment>app/gantt/facts.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pre&amp;view</source>
        <extracomment>app/gantt/notices.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Enter to re-size the plan around this quantity.</source>
        <extracomment>app/gantt/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put an order on time</source>
        <extracomment>app/orders/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put it on time</source>
        <extracomment>app/orders/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read it as “{name}”</source>
        <extracomment>db/sheets/reading.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run, in its product&apos;s color</source>
        <extracomment>app/gantt/legend.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs stay as you lay them, and the plan is priced beside the solver&apos;s.</source>
        <extracomment>app/gantt/page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select all runs</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set “now”</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set “now”…</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setup crew</source>
        <extracomment>app/gantt/loads.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show all</source>
        <extracomment>app/gantt/notices.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve to compare</source>
        <extracomment>app/gantt/by_hand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve, and watch the schedule improve. Then drag any run to change it.</source>
        <extracomment>app/gantt/page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solver</source>
        <extracomment>app/gantt/side_by_side.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Something went wrong in Lotwright. The details are in {log}</source>
        <extracomment>app/cli.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Split</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start an empty plan</source>
        <extracomment>app/gantt/by_hand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start an empty plan by hand</source>
        <extracomment>app/gantt/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stock is only counted at the end of {period}, and by then it is there.</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop laying out by hand</source>
        <extracomment>app/gantt/by_hand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tank or crew needed twice</source>
        <extracomment>app/gantt/legend.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds binary data: it is neither text nor an Excel workbook.</source>
        <extracomment>db/sheets/decoding.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The frozen run of {setup} ({line}, {start}) can no longer be made, and has been left out.</source>
        <extracomment>solver/search/tally.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line for “now” will stand here, whatever the computer&apos;s clock says.</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model is minimised, so its value is the profit or output with a minus sign.</source>
        <extracomment>app/commands/export_mip.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name must end in .mps or .lp.</source>
        <extracomment>app/commands/export_mip.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pin on {setup} ({line}, {start}) can no longer hold, and has been let go.</source>
        <extracomment>solver/search/tally.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan is frozen until {until}, and it would have to be made before then.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan is frozen until {until}. Unfreeze it to change what comes before.</source>
        <extracomment>solver/plan/edits/edit.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan is not saved: that takes --plan-out.</source>
        <extracomment>app/commands/replanning.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan is saved in {file} instead.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan is saved in {file}.</source>
        <extracomment>app/commands/replanning.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan keeps every rule, and is within {gap} of the best possible: no plan can beat {bound}.</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan keeps every rule, and no plan is better.</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan keeps every rule.</source>
        <extracomment>app/commands/check.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan keeps every rule. How far it is from the best possible is not known.</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan now starts with {period}. Bring in the new orders, and solve.</source>
        <extracomment>app/rolling/roll_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan that was given breaks a rule: {fault}</source>
        <extracomment>app/commands/roll.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan was made for a horizon from {old}. Its hours are counted here from {new}.</source>
        <extracomment>app/commands/check.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan would replace the plant. Give --out another name.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan would replace the plant. Give --plan-out another name.</source>
        <extracomment>app/commands/replanning.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant and the plan as they are now stay in the file.</source>
        <extracomment>app/rolling/roll_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant has been edited since this plan was solved.</source>
        <extracomment>app/commands/check.py</extracomment>
        <translation>Os dados da fábrica foram alterados depois que este plano foi otimizado.</translation>
    </message>
    <message>
        <source>The plant has changed. Solve again.</source>
        <extracomment>app/status/worth.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant has no line “{name}”.</source>
        <extracomment>solver/analysis/breakdown/repairs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant has no lines, so nothing can be made.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant has no molding line.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant has no orders yet. Add them under Demand.</source>
        <extracomment>app/orders/page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant has no period “{name}”. Its periods go from {first} to {last}.</source>
        <extracomment>solver/analysis/rolling/roll.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant has no periods yet.</source>
        <extracomment>app/editors/basics.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant has no such line.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation>A fábrica não tem essa linha.</translation>
    </message>
    <message>
        <source>The plant has nothing called “{heading}”, so these figures have no place.</source>
        <extracomment>db/sheets/layout.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant has nothing called “{name}”.</source>
        <extracomment>db/sheets/reading.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant is not ready to solve</source>
        <extracomment>app/charts/plan_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant is saved in {file}.</source>
        <extracomment>app/commands/replanning.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant needs at least one period.</source>
        <extracomment>solver/plant/consistency.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant was read from {file}.</source>
        <extracomment>app/sheets/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant would replace the plan. Give --out another name.</source>
        <extracomment>app/commands/replanning.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant&apos;s name, and what a good plan is.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printer did not take the pages. Check that it is on and connected.</source>
        <extracomment>app/printing/pack.py</extracomment>
        <translation>A impressora não aceitou as páginas. Verifique se ela está ligada e conectada.</translation>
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
        <source>The product counted.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The product draws no syrup until its syrup per unit is given.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The product has no syrup.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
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
        <source>The quantity must be more than 0. To make nothing, delete the run.</source>
        <extracomment>solver/plan/edits/reshaping.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reason follows when the search ends.</source>
        <extracomment>app/orders/page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rest of the plan will need solving again:</source>
        <extracomment>app/rolling/roll_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has more cells than there are headings. A cell that holds the separator needs quotes.</source>
        <extracomment>db/sheets/body.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row that holds the headings; 0 if there are none.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run cannot be split there: one part would be empty.</source>
        <extracomment>solver/plan/edits/reshaping.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run of {setup} from {start} could not keep its pin.</source>
        <extracomment>solver/analysis/breakdown/repairs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run of {setup} on {line} from {start} has not started by then, so it has made nothing.</source>
        <extracomment>solver/analysis/rolling/roll.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The run of {setup} on {line} from {start} is pinned, and would have to give way.</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The runs at {site} draw {needed} litres of {syrup} in {period}, but the batches hold {litres}.</source>
        <extracomment>solver/plan/syrup.py</extracomment>
        <translation>Os lotes de {site} consomem {needed} litros de {syrup} em {period}, mas as bateladas somam {litres}.</translation>
    </message>
    <message>
        <source>The scenario to read or write in a .lotwright file. Default: its current one.</source>
        <extracomment>app/commands/arguments.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search has ended, because the plant or the plan has changed.</source>
        <extracomment>app/solving/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings take one row.</source>
        <extracomment>db/sheets/plants.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The setup crew at {site} would work {used} h in {period}; the limit is {most} h.</source>
        <extracomment>solver/plan/equipment.py</extracomment>
        <translation>A equipe de setup de {site} trabalharia {used} h em {period}; o limite é {most} h.</translation>
    </message>
    <message>
        <source>The share of demand that is delivered in the period in which it is due</source>
        <extracomment>app/status/worth.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet has headings but no rows, so it empties the table.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet is empty.</source>
        <extracomment>db/sheets/reading.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet of a workbook.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet would replace late orders carried over from before the horizon: {count} in all. Add --late-orders keep or --late-orders replace.</source>
        <extracomment>app/commands/importing.py</extracomment>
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
        <source>The solver&apos;s plan</source>
        <extracomment>app/gantt/by_hand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The syrup that it draws.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tables in it would be replaced.</source>
        <extracomment>app/sheets/exporting.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tanks&apos; limits on batches will hold for each site&apos;s tanks together.</source>
        <extracomment>solver/analysis/days/splitting.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is too long: the limit is {limit} characters.</source>
        <extracomment>solver/plant/validation.py</extracomment>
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
        <source>The window cannot open, because the screen does not answer. `lotwright solve` needs none.</source>
        <extracomment>app/launch.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The work cannot be restored.</source>
        <extracomment>app/files/recovery.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook has a password. Save a copy without one.</source>
        <extracomment>db/sheets/workbooks.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook is damaged. Open it in Excel and save it again.</source>
        <extracomment>db/sheets/workbooks.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The working week. A line with no shift works all the time.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The year is past the limit: it must be from {first} to {last}.</source>
        <extracomment>solver/plant/extent.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The {owned} molds {mold} are at work for {share}% of the time until {end}. There is room for {places}.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Then weeks</source>
        <extracomment>app/editors/fields.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Then {hours} lost to ramp-up</source>
        <extracomment>app/gantt/facts.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too many cells, counting the blank ones between them: the limit is {limit}.</source>
        <extracomment>db/sheets/grid.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too many cells: the limit is {limit}.</source>
        <extracomment>db/json_files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too many columns: the limit is {limit}.</source>
        <extracomment>db/sheets/layout.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too many lanes: the limit is {limit}.</source>
        <extracomment>solver/plant/extent.py</extracomment>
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
        <source>There by</source>
        <extracomment>app/orders/details.py</extracomment>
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
        <translation>Não existe o arranjo “{name}”.</translation>
    </message>
    <message>
        <source>There is no column “{heading}”. Did you mean {column}?</source>
        <extracomment>db/sheets/layout.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no demand yet, so there is nothing to plan for.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no encoding “{name}”.</source>
        <extracomment>db/sheets/decoding.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no line “{name}”.</source>
        <extracomment>app/printing/edition.py</extracomment>
        <translation>Não existe a linha “{name}”.</translation>
    </message>
    <message>
        <source>There is no mold “{name}”.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>Não existe o molde “{name}”.</translation>
    </message>
    <message>
        <source>There is no plan to print yet. Solve first.</source>
        <extracomment>app/printing/edition.py</extracomment>
        <translation>Ainda não há plano para imprimir. Otimize primeiro.</translation>
    </message>
    <message>
        <source>There is no scenario “{name}”. The file has: {names}.</source>
        <extracomment>db/files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no screen to open the window on. Here is an example plant, solved.</source>
        <extracomment>app/commands/window.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no sheet “{name}” with anything on it.</source>
        <extracomment>db/sheets/source.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such column.</source>
        <extracomment>db/sheets/source.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such example. Choose one of: {names}.</source>
        <extracomment>db/examples.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such file or command.</source>
        <extracomment>app/commands/window.py</extracomment>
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
        <source>There is no table “{name}”.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no table “{name}”. Did you mean “{table}”?</source>
        <extracomment>db/sheets/plants.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no translation into “{language}”. The languages are: {languages}.</source>
        <extracomment>app/language.py</extracomment>
        <translation>Não há tradução para “{language}”. Os idiomas são: {languages}.</translation>
    </message>
    <message>
        <source>There is too much stock to follow: the limit is {limit} for products at sites, times periods.</source>
        <extracomment>solver/plant/extent.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are the totals of all sites. Choose a site to change its demand.</source>
        <extracomment>app/editors/demand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They were due before the horizon, are still owed, and are not in the sheet. Orders: {count}.</source>
        <extracomment>app/sheets/dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They will be lost if you do not.</source>
        <extracomment>app/files/session.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This cell must be filled in.</source>
        <extracomment>db/store/rows.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This depends on it:</source>
        <extracomment>app/editors/changes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file holds a plan.</source>
        <extracomment>app/files/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This has no effect. {reason}</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a folder, where a file is needed.</source>
        <extracomment>db/errors.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a web page or XML, not a sheet. Open it in Excel and save it as .xlsx.</source>
        <extracomment>db/sheets/delimited.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is another program&apos;s database, not a Lotwright file.</source>
        <extracomment>db/store/file.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is issue {number}, which is kept and cannot be changed.</source>
        <extracomment>app/printing/dialog.py</extracomment>
        <translation>Esta é a emissão {number}, que fica guardada e não pode ser alterada.</translation>
    </message>
    <message>
        <source>This is not a JSON file. Has it been given the wrong ending?</source>
        <extracomment>db/json_files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a Lotwright file, or its beginning is damaged.</source>
        <extracomment>db/store/file.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a {format} file: it must say &quot;format&quot;: &quot;{format}&quot;.</source>
        <extracomment>solver/plant/format.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not an Excel workbook that can be read. Save it as .xlsx or CSV.</source>
        <extracomment>db/sheets/workbooks.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not part of the manual. Its address has been copied.</source>
        <extracomment>app/help/manual.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This loading keeps every rule.</source>
        <extracomment>app/editors/molding/pattern_editor.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This only chooses what is shown first. Any plant can have any of these.</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This page has no chart.</source>
        <extracomment>app/printing/images.py</extracomment>
        <translation>Esta página não tem gráfico.</translation>
    </message>
    <message>
        <source>This plan breaks a rule.</source>
        <extracomment>app/printing/dialog.py</extracomment>
        <translation>Este plano descumpre uma regra.</translation>
    </message>
    <message>
        <source>This plan has no costs.</source>
        <extracomment>app/charts/costs_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <extracomment>app/editors/fill_by_rule.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time (h)</source>
        <extracomment>app/editors/changeovers.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time or cost</source>
        <extracomment>app/editors/changeovers.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time to search</source>
        <extracomment>app/solving/controls.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times and costs that depend on what ran before.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Para</translation>
    </message>
    <message>
        <source>To change to it, where no changeover row says otherwise.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To make</source>
        <extracomment>app/printing/sections/stock.py</extracomment>
        <translation>A produzir</translation>
    </message>
    <message>
        <source>To put one on, or to take one off.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To receive</source>
        <extracomment>app/printing/sections/stock.py</extracomment>
        <translation>A receber</translation>
    </message>
    <message>
        <source>To send</source>
        <extracomment>app/printing/sections/stock.py</extracomment>
        <translation>A enviar</translation>
    </message>
    <message>
        <source>To solve a plant without the window:</source>
        <extracomment>app/commands/window.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To watch on the floor</source>
        <extracomment>app/printing/sections/overview.py</extracomment>
        <translation>Pontos de atenção no chão de fábrica</translation>
    </message>
    <message>
        <source>Too many molds would fit on a face: the limit is {limit}. Are all widths in the same unit?</source>
        <extracomment>solver/plant/extent.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many runs to name: see the line&apos;s sheet.</source>
        <extracomment>app/printing/sections/chart.py</extracomment>
        <translation>Lotes demais para identificar: veja a folha da linha.</translation>
    </message>
    <message>
        <source>Too short for the grid: {name}, {day} {times}.</source>
        <extracomment>app/printing/sections/grid.py</extracomment>
        <translation>Curto demais para o quadro: {name}, {day} {times}.</translation>
    </message>
    <message>
        <source>Too wide: {used} of {width}</source>
        <extracomment>app/editors/molding/arrangements.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tool</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tool store</source>
        <extracomment>app/printing/sections/dies.py</extracomment>
        <translation>Ferramentaria</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <extracomment>app/shell/window.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total</source>
        <extracomment>app/editors/demand.py</extracomment>
        <translation>Total</translation>
    </message>
    <message>
        <source>Total cost</source>
        <extracomment>app/printing/workbook.py</extracomment>
        <translation>Custo total</translation>
    </message>
    <message>
        <source>Totals for purchasing</source>
        <extracomment>app/printing/sections/syrup.py</extracomment>
        <translation>Totais para compras</translation>
    </message>
    <message>
        <source>Totals for the week</source>
        <extracomment>app/printing/sections/lines.py</extracomment>
        <translation>Totais da semana</translation>
    </message>
    <message>
        <source>Transfers</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Transferências</translation>
    </message>
    <message>
        <source>Transfers in the plan</source>
        <extracomment>app/editors/changes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transfers on their way, now receipts: {count}.</source>
        <extracomment>solver/analysis/rolling/roll.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transfers: {site}</source>
        <extracomment>app/printing/sections/stock.py</extracomment>
        <translation>Transferências: {site}</translation>
    </message>
    <message>
        <source>Try again</source>
        <extracomment>app/files/session.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two plants make six items and supply each other.</source>
        <extracomment>db/examples.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a date, with a time if it needs one, or press Alt+Down for a calendar.</source>
        <extracomment>app/editors/grid/rows.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a quantity</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a tank into the table, and it is drawn here.</source>
        <extracomment>app/editors/syrup.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a time beside each rule that holds in this plant.</source>
        <extracomment>app/editors/fill_by_rule.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the first into the table, and it is drawn here.</source>
        <extracomment>app/editors/inventory.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type to add…</source>
        <extracomment>app/editors/grid/rows.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <extracomment>app/editors/pattern_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo: {step}</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unfreeze</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <extracomment>app/printing/sections/lines.py</extracomment>
        <translation>Unidade</translation>
    </message>
    <message>
        <source>Unit cost</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units</source>
        <extracomment>app/orders/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units late</source>
        <extracomment>app/gantt/side_by_side.py</extracomment>
        <translation>Unidades em atraso</translation>
    </message>
    <message>
        <source>Units of {product} that {line} makes in an hour. Blank: it cannot make it.</source>
        <extracomment>app/editors/listings.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units of {product} wanted in {period}.</source>
        <extracomment>app/editors/demand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units of {product} wanted in {period}. Orders make up {units}; typing here changes the rest.</source>
        <extracomment>app/editors/demand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units over the whole horizon</source>
        <extracomment>app/charts/stock_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units short</source>
        <extracomment>app/orders/words.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units that are there.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units to make</source>
        <extracomment>app/printing/sections/overview.py</extracomment>
        <translation>Unidades a produzir</translation>
    </message>
    <message>
        <source>Units; for a structure, rotations.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unmet wish</source>
        <extracomment>app/status/findings.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unnamed plant</source>
        <extracomment>app/printing/frame.py</extracomment>
        <translation>Fábrica sem nome</translation>
    </message>
    <message>
        <source>Unpin</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use over the plan; the dashed line is the stock</source>
        <extracomment>app/editors/inventory.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the solver&apos;s</source>
        <extracomment>app/gantt/side_by_side.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the solver&apos;s plan</source>
        <extracomment>app/gantt/by_hand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usual weeks</source>
        <extracomment>app/editors/working_time.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning</source>
        <extracomment>app/status/findings.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning: the plant cannot be solved until these are mended.</source>
        <extracomment>app/commands/convert.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning: {line} has too many changeovers to list, so the model undercounts them.</source>
        <extracomment>app/commands/export_mip.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings</source>
        <extracomment>app/commands/check.py</extracomment>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Was</source>
        <extracomment>app/printing/sections/changes.py</extracomment>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Was covered</source>
        <extracomment>app/rolling/outcome.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ways to divide a conveyor into lanes, each exactly as wide as a mold.</source>
        <extracomment>app/editors/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ways to divide a conveyor into lanes.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Week of {date}, issue {number}</source>
        <extracomment>app/printing/issues.py</extracomment>
        <translation>Semana de {date}, emissão {number}</translation>
    </message>
    <message>
        <source>Week {number} is outside the horizon, which runs from {first} to {last} and ends with week {count}.</source>
        <extracomment>app/printing/weeks.py</extracomment>
        <translation>A semana {number} está fora do horizonte, que vai de {first} a {last} e termina na semana {count}.</translation>
    </message>
    <message>
        <source>Week {number}: {first} to {last}</source>
        <extracomment>app/printing/weeks.py</extracomment>
        <translation>Semana {number}: {first} a {last}</translation>
    </message>
    <message>
        <source>Week {week} has no issue {number}.</source>
        <extracomment>app/printing/edition.py</extracomment>
        <translation>A semana {week} não tem a emissão {number}.</translation>
    </message>
    <message>
        <source>Weeks</source>
        <extracomment>app/editors/fields.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a good plan is, and how far ahead to plan.</source>
        <extracomment>app/editors/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a heading stands for; nothing after = leaves it out. #3 is the third column.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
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
        <source>What becomes of orders due before the horizon that the sheet does not list.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What changed</source>
        <extracomment>app/printing/sections/changes.py</extracomment>
        <translation>O que mudou</translation>
    </message>
    <message>
        <source>What each product line can make, and how fast.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What each run made.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is wanted, and when: as a total for each period, or order by order.</source>
        <extracomment>app/editors/feature.py</extracomment>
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
        <source>What it takes to go from one product to the next.</source>
        <extracomment>app/editors/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it takes to rearrange one conveyor.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What kind of plant is it?</source>
        <extracomment>app/editors/new_plant.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What must be delivered.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What runs really made: line, product, start, made.</source>
        <extracomment>app/commands/roll.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the figures of a matrix are, such as cost.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the plant makes, and what it costs to hold or to be late.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to write</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was made</source>
        <extracomment>app/rolling/roll_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When it can work again.</source>
        <extracomment>app/commands/breakdown.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When it stopped, as in 2027-01-05T14:00. Nothing before then changes.</source>
        <extracomment>app/commands/breakdown.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the lines work. With no shifts, they work all the time.</source>
        <extracomment>app/editors/feature.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where it arrives.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where it is held.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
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
        <source>Where several rules apply</source>
        <extracomment>app/editors/fill_by_rule.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where several rules apply, add them up</source>
        <extracomment>app/editors/fill_by_rule.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where several rules apply, take the largest</source>
        <extracomment>app/editors/fill_by_rule.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where syrup is mixed.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the new plan goes.</source>
        <extracomment>app/commands/replanning.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the new plant goes. A .lotwright file takes the plan as well.</source>
        <extracomment>app/commands/replanning.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the period before it ends.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where to write the plant. It may be PLANT.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which chart?</source>
        <extracomment>app/printing/images.py</extracomment>
        <translation>Qual gráfico?</translation>
    </message>
    <message>
        <source>Whole horizon (Home)</source>
        <extracomment>app/gantt/page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whole numbers: 1; 2; 3</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a decimal comma, 1.200 is 1200.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With both days and weeks, say above how many days a holding or late cost is for.</source>
        <extracomment>app/editors/basics.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With no time: as early that day as the line is ready.</source>
        <extracomment>db/sheets/runs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within {percent}% of the best possible</source>
        <extracomment>app/status/worth.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without changeovers</source>
        <extracomment>app/editors/demand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Workbooks (*.xlsx)</source>
        <extracomment>app/printing/feature.py</extracomment>
        <translation>Planilhas (*.xlsx)</translation>
    </message>
    <message>
        <source>Working</source>
        <extracomment>app/editors/working_time.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working time added once, such as one Saturday.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a note</source>
        <extracomment>app/gantt/actions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a week&apos;s plan as a PDF, or the whole plan as a workbook.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Grava o plano de uma semana em PDF, ou o plano inteiro em planilha.</translation>
    </message>
    <message>
        <source>Write a whole plant in another format.</source>
        <extracomment>app/commands/convert.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the plan here, and not into the .lotwright file.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the plant&apos;s mixed-integer model, for another solver.</source>
        <extracomment>app/commands/export_mip.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write them to a workbook or a CSV file as well.</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the sheets…</source>
        <extracomment>app/sheets/exporting.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote {file}.</source>
        <extracomment>app/commands/convert.py</extracomment>
        <translation>{file} foi gravado.</translation>
    </message>
    <message>
        <source>Wrote {file}. Pages: {count}.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>{file} foi gravado. Páginas: {count}.</translation>
    </message>
    <message>
        <source>Wrote {file}: {columns} variables, {integers} of them whole numbers.</source>
        <extracomment>app/commands/export_mip.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>W{number}</source>
        <extracomment>solver/plant/horizon.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Year first</source>
        <extracomment>db/sheets/conventions.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes or no</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are not allowed to read it, or another program has it open.</source>
        <extracomment>db/errors.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can read it and try things, but only a copy can be saved until they close it.</source>
        <extracomment>app/files/session.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your plan beside the solver&apos;s</source>
        <extracomment>app/gantt/side_by_side.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your plant</source>
        <extracomment>app/files/welcome.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your work is still here, and a copy of it is safe on this computer.</source>
        <extracomment>app/unexpected.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your work is still here. Save it now.</source>
        <extracomment>app/unexpected.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your work was kept as it stood on {moment}.</source>
        <extracomment>app/files/recovery.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom in (+)</source>
        <extracomment>app/gantt/page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom out (−)</source>
        <extracomment>app/gantt/page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>arrives in {period}</source>
        <extracomment>app/gantt/loads.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bare</source>
        <extracomment>app/editors/pattern_drawing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bare machine</source>
        <extracomment>app/printing/sections/molds.py</extracomment>
        <translation>máquina sem moldes</translation>
    </message>
    <message>
        <source>changeovers take {hours} less</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>changeovers take {hours} longer</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>column {name}</source>
        <extracomment>solver/plant/problems.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>commands</source>
        <extracomment>app/cli.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>continues »</source>
        <extracomment>app/printing/sections/lines.py</extracomment>
        <translation>continua »</translation>
    </message>
    <message>
        <source>days</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>en or pt_BR. Default: the system&apos;s language.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>en ou pt_BR. Padrão: o idioma do sistema.</translation>
    </message>
    <message>
        <source>every rule is kept</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>for a sheet that can be read two ways</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from {before} to {after}</source>
        <extracomment>app/printing/sections/molds.py</extracomment>
        <translation>de {before} para {after}</translation>
    </message>
    <message>
        <source>h</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>holding stock {amount}</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>less of {product} is late in {period}</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>litres</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>min. {litres}</source>
        <extracomment>app/editors/syrup.py</extracomment>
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
        <source>more of {product} is late in {period}</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>never arrives</source>
        <extracomment>app/gantt/loads.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <extracomment>app/editors/fill_by_rule.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>of {count}</source>
        <extracomment>app/printing/dialog.py</extracomment>
        <translation>de {count}</translation>
    </message>
    <message>
        <source>one changeover fewer</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one more changeover</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one rule is broken</source>
        <extracomment>solver/plan/difference.py</extracomment>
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
        <source>production {amount}</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rotations</source>
        <extracomment>app/gantt/dialogs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>row {number}</source>
        <extracomment>app/status/findings.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sales {amount}</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>transfers {amount}</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>units</source>
        <extracomment>app/gantt/dialogs.py</extracomment>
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
        <source>{behind} of {count} orders behind</source>
        <extracomment>app/orders/words.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{conveyor}: put on {molds}</source>
        <extracomment>app/gantt/facts.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{conveyor}: rearrange from {before} to {after}</source>
        <extracomment>app/gantt/facts.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{conveyor}: take off {molds}</source>
        <extracomment>app/gantt/facts.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{conveyor}: {arrangement}</source>
        <extracomment>app/editors/pattern_drawing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{counts} is not an approved structure.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>{counts} não é uma estrutura aprovada.</translation>
    </message>
    <message>
        <source>{count} fewer changeovers</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} in store</source>
        <extracomment>app/editors/inventory.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} more changeovers</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} of {hours}</source>
        <extracomment>app/editors/fill_by_rule.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} on {line}</source>
        <extracomment>app/editors/inventory.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} pinned runs would have to give way, starting with {setup} on {line} from {start}.</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} products are later</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} products are less late</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} rotations</source>
        <extracomment>app/gantt/drag.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} rows have no effect. {reason}</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} rules are broken</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} runs</source>
        <extracomment>app/gantt/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{count} units</source>
        <extracomment>app/gantt/drag.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{days} days</source>
        <extracomment>app/orders/words.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{day}, overtime {times}</source>
        <extracomment>app/printing/sections/lines.py</extracomment>
        <translation>{day}, hora extra {times}</translation>
    </message>
    <message>
        <source>{day}, shift {times}</source>
        <extracomment>app/printing/sections/lines.py</extracomment>
        <translation>{day}, turno {times}</translation>
    </message>
    <message>
        <source>{effect}. One pin was let go.</source>
        <extracomment>app/gantt/editor.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{effect}. {count} pins were let go.</source>
        <extracomment>app/gantt/editor.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{fault} ({count} problems in all)</source>
        <extracomment>app/gantt/notices.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{hours} h</source>
        <extracomment>app/printing/edition.py</extracomment>
        <translation>{hours} h</translation>
    </message>
    <message>
        <source>{hours} h {minutes} min</source>
        <extracomment>app/printing/edition.py</extracomment>
        <translation>{hours} h {minutes} min</translation>
    </message>
    <message>
        <source>{hours} in all</source>
        <extracomment>app/printing/sections/lines.py</extracomment>
        <translation>{hours} no total</translation>
    </message>
    <message>
        <source>{hours} of working time</source>
        <extracomment>app/gantt/details.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{hours}, beginning {start}</source>
        <extracomment>app/gantt/facts.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{items} and {count} more</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{label} ({unit})</source>
        <extracomment>app/editors/grid/rows.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{lines} are full until {end}: they have {free} free, and {units} units take {needed}.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{lines} is full until {end}: it has {free} free, and {units} units take {needed}.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{line} can make nothing: it has no rates.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{line} can make nothing: no product has a mold that it takes.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{line} cannot be loaded with these molds.</source>
        <extracomment>db/sheets/patterns.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{line} cannot make {product}.</source>
        <extracomment>db/sheets/patterns.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{line} cannot make {setup}.</source>
        <extracomment>solver/plan/edits/moving.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{line} cannot run {counts} with these molds and arrangements.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{line} does not take mold {mold}.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>{line} não aceita o molde {mold}.</translation>
    </message>
    <message>
        <source>{line} has no conveyors, so it can make nothing.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{line} has no working time in the horizon.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{line} has the time to make it, but that would break a limit. {fault}</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{line} has {units} {product} to go to reach its minimum lot, so that run is pinned.</source>
        <extracomment>solver/analysis/rolling/handover.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{line} has {used} changeovers in {period}; the limit is {most}.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation>{line} tem {used} trocas em {period}; o limite é {most}.</translation>
    </message>
    <message>
        <source>{line} is down from {start} until {end}</source>
        <extracomment>app/rolling/repair_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{line} is taken until {end}: {reason}.</source>
        <extracomment>solver/analysis/rolling/handover.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{line} works {used} h in {period}; the limit is {most} h.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation>{line} trabalha {used} h em {period}; o limite é {most} h.</translation>
    </message>
    <message>
        <source>{line}, free from {moment}</source>
        <extracomment>app/printing/sections/dies.py</extracomment>
        <translation>{line}, livre a partir de {moment}</translation>
    </message>
    <message>
        <source>{line}, {setup} from {start}: {fault}</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation>{line}, {setup} a partir de {start}: {fault}</translation>
    </message>
    <message>
        <source>{line}, {start} to {end}</source>
        <extracomment>app/rolling/outcome.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{line}: half-hour grid</source>
        <extracomment>app/printing/sections/grid.py</extracomment>
        <translation>{line}: quadro de meia em meia hora</translation>
    </message>
    <message>
        <source>{line}: mold change</source>
        <extracomment>app/printing/sections/molds.py</extracomment>
        <translation>{line}: troca de moldes</translation>
    </message>
    <message>
        <source>{line}: {product}, {litres} L</source>
        <extracomment>app/printing/sections/syrup.py</extracomment>
        <translation>{line}: {product}, {litres} L</translation>
    </message>
    <message>
        <source>{litres} L</source>
        <extracomment>app/editors/syrup.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{litres} a unit</source>
        <extracomment>app/editors/syrup.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{minutes} min</source>
        <extracomment>app/printing/edition.py</extracomment>
        <translation>{minutes} min</translation>
    </message>
    <message>
        <source>{mold}: {width} wide, {free} free</source>
        <extracomment>app/editors/molding/pattern_editor.py</extracomment>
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
        <source>{name} (copy)</source>
        <extracomment>app/files/session.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{name} is fed by {faces} faces, but {count} are loaded.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>{name} é alimentada por {faces} faces, mas {count} estão montadas.</translation>
    </message>
    <message>
        <source>{name} mixes {count} batches in {period}; the limit is {most}.</source>
        <extracomment>solver/plan/syrup.py</extracomment>
        <translation>{name} prepara {count} bateladas em {period}; o limite é {most}.</translation>
    </message>
    <message>
        <source>{name} plan</source>
        <extracomment>app/files/exchange.py</extracomment>
        <translation>Plano de {name}</translation>
    </message>
    <message>
        <source>{name}: {whereabouts}</source>
        <extracomment>app/editors/inventory.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{number} units</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{objective} by hand: {own}. Runs stay as you lay them.</source>
        <extracomment>app/gantt/side_by_side.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{objective} by hand: {own}. The solver is making its own plan to compare…</source>
        <extracomment>app/gantt/side_by_side.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{objective} by hand: {own}. The solver&apos;s plan: {solvers}. Difference: {difference}.</source>
        <extracomment>app/gantt/side_by_side.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{objective} unchanged</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{objective}, whole plan</source>
        <extracomment>app/printing/sections/overview.py</extracomment>
        <translation>{objective}, em todo o plano</translation>
    </message>
    <message>
        <source>{order} is due on {due}, but is not complete until {ready}.</source>
        <extracomment>solver/plan/wishes.py</extracomment>
        <translation>{order} tem prazo em {due}, mas só fica completo em {ready}.</translation>
    </message>
    <message>
        <source>{order}: {units}, due {due}</source>
        <extracomment>app/gantt/facts.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{order}: {units}, due {due}, late</source>
        <extracomment>app/gantt/facts.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{percent}%</source>
        <extracomment>app/charts/costs_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{period} cannot be planned day by day: the lead time from {source} to {target} is counted in periods, and would shrink to days.</source>
        <extracomment>solver/analysis/days/splitting.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{period} cannot be planned day by day: {line} is cleaned every period, and would be every day.</source>
        <extracomment>solver/analysis/days/splitting.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{period} is already no longer than a day.</source>
        <extracomment>solver/analysis/days/splitting.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{period} is planned day by day. {tally}.</source>
        <extracomment>app/orders/day_by_day.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{period}: {made} made and {demand} due.
At its end, {stock} in stock and {late} late.</source>
        <extracomment>app/charts/stock_plot.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{period}: {required} required, {available} available</source>
        <extracomment>app/editors/demand.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{product} (mold {mold})</source>
        <extracomment>app/editors/molding/pattern_editor.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{product} ({count} molds)</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{product} ({count} × mold {mold})</source>
        <extracomment>app/printing/sections/lines.py</extracomment>
        <translation>{product} ({count} × molde {mold})</translation>
    </message>
    <message>
        <source>{product} and {other} are listed as incompatible.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>{product} e {other} constam como incompatíveis.</translation>
    </message>
    <message>
        <source>{product} and {other} have different colors, so they cannot run together.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>{product} e {other} têm cores diferentes, por isso não podem ser produzidos juntos.</translation>
    </message>
    <message>
        <source>{product} and {other} share a mold, so they cannot run together.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>{product} e {other} usam o mesmo molde, por isso não podem ser produzidos juntos.</translation>
    </message>
    <message>
        <source>{product} at {site} in {period}: {fault}</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation>{product} em {site}, {period}: {fault}</translation>
    </message>
    <message>
        <source>{product} has demand, but no line can make it. Give it a rate or a mold.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{product} is late in {period}</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{product} is made at {sites}, and the first that is sent from there reaches {site} in {period}.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{product} is made at {sites}, and would reach {site} after the horizon.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{product} is on time in {period}</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{product} is sent from {source} to {target} in {period}, but there is no such route.</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation>{product} é enviado de {source} para {target} em {period}, mas essa rota não existe.</translation>
    </message>
    <message>
        <source>{product} is wanted at {site}, but no route brings it from where it is made.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{product} needs {name}, but the plant has none.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{product} sent from {source} to {target} in {period} would arrive after the horizon.</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation>{product}, enviado de {source} para {target} em {period}, chegaria depois do horizonte.</translation>
    </message>
    <message>
        <source>{product}: stock at the end of each period</source>
        <extracomment>app/charts/stock_page.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{product}: {units} {unit}, at {rate} an hour</source>
        <extracomment>app/gantt/facts.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{repair} (recommended)</source>
        <extracomment>app/rolling/repair_dialog.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{row} in {period} has a negative quantity.</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation>{row} em {period} tem quantidade negativa.</translation>
    </message>
    <message>
        <source>{row} names “{name}”, which the plant does not have.</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation>{row} cita “{name}”, que não existe na fábrica.</translation>
    </message>
    <message>
        <source>{seconds} s</source>
        <extracomment>app/solving/controls.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{seconds} s: {value}</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{seconds} s: {value}, not yet valid</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{sheet} has more rows than Excel&apos;s limit of {limit}. Write it as CSV.</source>
        <extracomment>db/sheets/writing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{shown} of {total} rows</source>
        <extracomment>app/editors/grid/panel.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{site} has no tank, so nothing with {syrup} can be made there.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{site} holds {units} units at the end of {period}, with room for {room}.</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation>{site} tem {units} unidades no fim de {period}, com espaço para {room}.</translation>
    </message>
    <message>
        <source>{source} ({site})</source>
        <extracomment>app/orders/words.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{source}, sent from {site} in {period}</source>
        <extracomment>app/orders/words.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{start} is outside the horizon, which runs from {first} to {last}.</source>
        <extracomment>db/sheets/runs.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{start} to {end}</source>
        <extracomment>app/editors/working_time.py</extracomment>
        <translation>{start} a {end}</translation>
    </message>
    <message>
        <source>{start} to {end}, overtime</source>
        <extracomment>app/printing/sections/lines.py</extracomment>
        <translation>{start} a {end}, hora extra</translation>
    </message>
    <message>
        <source>{syrup}: batches of {least} or more</source>
        <extracomment>app/editors/syrup.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{table}: {count} will have “{column}” left blank</source>
        <extracomment>app/editors/changes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{title} (continued)</source>
        <extracomment>app/printing/composer.py</extracomment>
        <translation>{title} (continuação)</translation>
    </message>
    <message>
        <source>{units} late</source>
        <extracomment>app/charts/stock_plot.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{units} short</source>
        <extracomment>app/orders/words.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{units} short at the plan&apos;s end</source>
        <extracomment>app/printing/sections/overview.py</extracomment>
        <translation>Faltam {units} no fim do plano</translation>
    </message>
    <message>
        <source>{units} units above the maximum stock.</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation>{units} unidades acima do estoque máximo.</translation>
    </message>
    <message>
        <source>{units} units are sent or sold that are not there.</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation>São enviadas ou vendidas {units} unidades que não há em estoque.</translation>
    </message>
    <message>
        <source>{units} units below the minimum stock.</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation>{units} unidades abaixo do estoque mínimo.</translation>
    </message>
    <message>
        <source>{units} units is not a whole number of lots of {lot}.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation>{units} unidades não é um múltiplo de {lot}.</translation>
    </message>
    <message>
        <source>{units} units more are sold than customers would take.</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation>São vendidas {units} unidades além do que os clientes comprariam.</translation>
    </message>
    <message>
        <source>{units} units short, and it may never be late.</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation>Faltam {units} unidades, e o produto não admite atraso.</translation>
    </message>
    <message>
        <source>{units} units take {needed}, and there is {free} free on {lines} until {end}. With the changeovers and the other orders, no place was found where they fit.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{units} {product}</source>
        <extracomment>app/editors/molding/pattern_editor.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{used} molds {mold} are mounted, but there are only {count}.</source>
        <extracomment>solver/plant/consistency.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{used} of {limit}</source>
        <extracomment>app/gantt/loads.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{used} of {owned}</source>
        <extracomment>app/editors/inventory.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{used} of {width}</source>
        <extracomment>app/editors/molding/arrangements.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{user} has had this file open on {computer} since {moment}.</source>
        <extracomment>db/locks.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{value} is negative.</source>
        <extracomment>app/editors/fields.py</extracomment>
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
        <source>{what}: {count} will be deleted</source>
        <extracomment>app/editors/changes.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{width} wide, for {molds}</source>
        <extracomment>app/editors/molding/arrangements.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>« continued</source>
        <extracomment>app/printing/sections/lines.py</extracomment>
        <translation>« continuação</translation>
    </message>
    <message>
        <source>« continued, continues »</source>
        <extracomment>app/printing/sections/lines.py</extracomment>
        <translation>« continuação, continua »</translation>
    </message>
    <message>
        <source>“From” and “To” are the same.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“lotwright check” lists all {count}.</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{key}” is given twice, so it is unclear which is meant.</source>
        <extracomment>db/json_files.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{key}” is given twice: it is in row {row} as well.</source>
        <extracomment>db/sheets/reading.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” already exists.</source>
        <extracomment>app/sheets/exporting.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” cannot be opened.</source>
        <extracomment>app/files/exchange.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” is not a product with a mold.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>“{name}” não é um produto com molde.</translation>
    </message>
    <message>
        <source>“{name}” is not in {table}.</source>
        <extracomment>db/sheets/patterns.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{name}” was not saved. Your work is still here.</source>
        <extracomment>app/files/exchange.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” could be {first} or {second}.</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” has a time zone. Give the time on the plant&apos;s own clock.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” holds half of a character. Type it again.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is neither true nor false.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is neither yes nor no.</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is not a clock time such as 06:00.</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is not a date such as 2027-01-04 or 2027-01-04 06:00.</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is not a date such as 2027-01-04 or 2027-01-04T06:00.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is not a list of days such as Mon-Fri or Sat, Sun.</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is not a list of names such as A; A; B.</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is not a list of numbers such as 250; 250; 325.</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is not a list of whole numbers such as 1; 2; 3.</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is not a list.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is not a number of seconds, such as 10 or 0.5.</source>
        <extracomment>app/commands/arguments.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is not a number.</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is not a whole number from {least} to {most}.</source>
        <extracomment>app/commands/arguments.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” is not a whole number.</source>
        <extracomment>db/sheets/text.py</extracomment>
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
    <message>
        <source>“{value}” is not written as was chosen: {way}.</source>
        <extracomment>db/sheets/reading.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” needs a name and then an = sign.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“{value}” was read as {meaning}, in keeping with the rest of the file.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>…and {count} more</source>
        <extracomment>app/gantt/facts.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>…and {count} more lines.</source>
        <extracomment>app/widgets/messages.py</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
