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
        <translation>Um horário, como 06:00.</translation>
    </message>
    <message>
        <source>A label for money, such as R$.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O símbolo da moeda, como R$.</translation>
    </message>
    <message>
        <source>A label.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Texto informativo.</translation>
    </message>
    <message>
        <source>A line with rows here runs only these mold counts.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Uma linha que consta aqui só roda com estas quantidades de moldes.</translation>
    </message>
    <message>
        <source>A line with rows here takes only these molds.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Uma linha que consta aqui só aceita estes moldes.</translation>
    </message>
    <message>
        <source>A mold that it takes.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Um molde que ela aceita.</translation>
    </message>
    <message>
        <source>A molding line needs its rotations per hour.</source>
        <extracomment>solver/plant/consistency.py</extracomment>
        <translation>Uma linha de moldagem precisa das rotações por hora.</translation>
    </message>
    <message>
        <source>A molding line runs patterns.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation>Uma linha de moldagem trabalha com padrões de moldagem.</translation>
    </message>
    <message>
        <source>A molding line.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Uma linha de moldagem.</translation>
    </message>
    <message>
        <source>A molding line. With no rows it starts bare.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Uma linha de moldagem. Sem registros, ela começa sem moldes.</translation>
    </message>
    <message>
        <source>A product line.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Uma linha que fabrica um produto por vez.</translation>
    </message>
    <message>
        <source>A product that it can make.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Um produto que ela pode fabricar.</translation>
    </message>
    <message>
        <source>A row must be an object of named cells.</source>
        <extracomment>solver/plan/format.py</extracomment>
        <translation>Um registro deve ser um objeto de células com nome.</translation>
    </message>
    <message>
        <source>A shift needs its day.</source>
        <extracomment>app/paper/stretch.py</extracomment>
        <translation>Um turno precisa do seu dia.</translation>
    </message>
    <message>
        <source>A table must be a list of rows.</source>
        <extracomment>solver/plan/format.py</extracomment>
        <translation>Uma tabela deve ser uma lista de registros.</translation>
    </message>
    <message>
        <source>A transfer</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation>Uma transferência</translation>
    </message>
    <message>
        <source>A workbook holds the whole plan: --week, --day, --shift, --line and --section are for a PDF.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Uma pasta de trabalho contém o plano inteiro: --week, --day, --shift, --line e --section são para um PDF.</translation>
    </message>
    <message>
        <source>Added to the changeover.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Somado à troca.</translation>
    </message>
    <message>
        <source>All shifts</source>
        <extracomment>app/pages/printing/form.py</extracomment>
        <translation>Todos os turnos</translation>
    </message>
    <message>
        <source>An extra sale</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation>Uma venda extra</translation>
    </message>
    <message>
        <source>An issue is always of the whole week.</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>Uma emissão é sempre da semana inteira.</translation>
    </message>
    <message>
        <source>Approved structures</source>
        <extracomment>app/pages/plant/molding/machines.py</extracomment>
        <translation>Estruturas aprovadas</translation>
    </message>
    <message>
        <source>Arrangement</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Arranjo</translation>
    </message>
    <message>
        <source>Arrangement changes</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Trocas de arranjo</translation>
    </message>
    <message>
        <source>Arrangement {arrangement} is wider than conveyor {name}.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>O arranjo {arrangement} é mais largo que a esteira {name}.</translation>
    </message>
    <message>
        <source>Arrangements</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>Arranjos</translation>
    </message>
    <message>
        <source>At this site. Blank: the product&apos;s own.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Neste local. Em branco: o do produto.</translation>
    </message>
    <message>
        <source>Awkward</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Inconveniente</translation>
    </message>
    <message>
        <source>Batches in a tank that is not free</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Bateladas em um tanque que não está livre</translation>
    </message>
    <message>
        <source>Batches in all tanks together. Blank: no limit.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Bateladas em todos os tanques juntos. Em branco: sem limite.</translation>
    </message>
    <message>
        <source>Batches mixed at a time that is not allowed</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Bateladas preparadas em horário não permitido</translation>
    </message>
    <message>
        <source>Batches too large or too small</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Bateladas grandes ou pequenas demais</translation>
    </message>
    <message>
        <source>Begun before now</source>
        <extracomment>app/pages/schedule/run_rows.py</extracomment>
        <translation>Começou antes de agora</translation>
    </message>
    <message>
        <source>Below minimum or safety stock</source>
        <extracomment>app/pages/stock/shades.py</extracomment>
        <translation>Abaixo do estoque mínimo ou de segurança</translation>
    </message>
    <message>
        <source>Blank: all lines.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Em branco: todas as linhas.</translation>
    </message>
    <message>
        <source>Blank: all product lines.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Em branco: todas as linhas que fabricam um produto por vez.</translation>
    </message>
    <message>
        <source>Blank: every period with no figure of its own.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Em branco: todo período sem valor próprio.</translation>
    </message>
    <message>
        <source>Blank: every product with no row of its own.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Em branco: todo produto sem registro próprio.</translation>
    </message>
    <message>
        <source>Blank: every site with no figure of its own.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Em branco: todo local sem valor próprio.</translation>
    </message>
    <message>
        <source>Blank: per period</source>
        <extracomment>app/pages/plant/basics.py</extracomment>
        <translation>Em branco: por período</translation>
    </message>
    <message>
        <source>Blank: the line&apos;s own.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Em branco: o da linha.</translation>
    </message>
    <message>
        <source>Blank: the setup cost of the product after.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Em branco: o custo de setup do produto seguinte.</translation>
    </message>
    <message>
        <source>Blank: the setup time of the product after.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Em branco: o tempo de setup do produto seguinte.</translation>
    </message>
    <message>
        <source>Blank: the usual one.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Em branco: o valor de sempre.</translation>
    </message>
    <message>
        <source>Capacity</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Capacidade</translation>
    </message>
    <message>
        <source>Change cost</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Custo de troca</translation>
    </message>
    <message>
        <source>Change time</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Tempo de troca</translation>
    </message>
    <message>
        <source>Changeovers</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Trocas</translation>
    </message>
    <message>
        <source>Changeovers: {count}. Work {within}: {hours}.</source>
        <extracomment>app/paper/sections/crew.py</extracomment>
        <translation>Trocas: {count}. Trabalho {within}: {hours}.</translation>
    </message>
    <message>
        <source>Click to fold or unfold</source>
        <extracomment>app/drawing/gantt/tips.py</extracomment>
        <translation>Clique para recolher ou expandir</translation>
    </message>
    <message>
        <source>Click to go there. Drag the window to pan, or its edge to zoom.</source>
        <extracomment>app/drawing/gantt/overview.py</extracomment>
        <translation>Clique para ir até lá. Arraste a janela para deslocar, ou a borda dela para ampliar.</translation>
    </message>
    <message>
        <source>Close (Esc)</source>
        <extracomment>app/pages/schedule/find_bar.py</extracomment>
        <translation>Fechar (Esc)</translation>
    </message>
    <message>
        <source>Code or description</source>
        <extracomment>app/pages/scenarios/fields.py</extracomment>
        <translation>Código ou descrição</translation>
    </message>
    <message>
        <source>Color</source>
        <extracomment>app/drawing/gantt/coloring.py</extracomment>
        <translation>Cor</translation>
    </message>
    <message>
        <source>Color by (B)</source>
        <extracomment>app/pages/schedule/view_menus.py</extracomment>
        <translation>Colorir por (B)</translation>
    </message>
    <message>
        <source>Conveyor</source>
        <extracomment>app/paper/sections/molds.py</extracomment>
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
        <extracomment>app/paper/sections/molds.py</extracomment>
        <translation>Esteiras</translation>
    </message>
    <message>
        <source>Copy for a spreadsheet</source>
        <extracomment>app/pages/schedule/run_list.py</extracomment>
        <translation>Copiar para uma planilha</translation>
    </message>
    <message>
        <source>Cost</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Custo</translation>
    </message>
    <message>
        <source>Costs and margins that differ in a period.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Custos e margens que mudam em um período.</translation>
    </message>
    <message>
        <source>Costs are per</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Custos a cada</translation>
    </message>
    <message>
        <source>Count</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Quantidade</translation>
    </message>
    <message>
        <source>Counts</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Quantidades</translation>
    </message>
    <message>
        <source>Crew hours</source>
        <extracomment>app/paper/workbook.py</extracomment>
        <translation>Horas da equipe</translation>
    </message>
    <message>
        <source>Crews</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Equipes</translation>
    </message>
    <message>
        <source>Crews over their hours</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Equipes além de suas horas</translation>
    </message>
    <message>
        <source>Currency</source>
        <extracomment>app/pages/plant/basics.py</extracomment>
        <translation>Moeda</translation>
    </message>
    <message>
        <source>Customer</source>
        <extracomment>app/pages/orders/rows.py</extracomment>
        <translation>Cliente</translation>
    </message>
    <message>
        <source>Customer {name}</source>
        <extracomment>app/pages/schedule/finding.py</extracomment>
        <translation>Cliente {name}</translation>
    </message>
    <message>
        <source>Da&amp;y</source>
        <extracomment>app/pages/printing/form.py</extracomment>
        <translation>&amp;Quais dias</translation>
    </message>
    <message>
        <source>Day by day</source>
        <extracomment>app/paper/sections/overview.py</extracomment>
        <translation>Dia a dia</translation>
    </message>
    <message>
        <source>Days</source>
        <extracomment>app/widgets/fields.py</extracomment>
        <translation>Dias</translation>
    </message>
    <message>
        <source>Days of cover</source>
        <extracomment>app/pages/stock/glance.py</extracomment>
        <translation>Dias de cobertura</translation>
    </message>
    <message>
        <source>Days that the stock lasts</source>
        <extracomment>app/pages/stock/shades.py</extracomment>
        <translation>Dias que o estoque dura</translation>
    </message>
    <message>
        <source>Demand</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>Demanda</translation>
    </message>
    <message>
        <source>Description</source>
        <extracomment>app/pages/schedule/run_rows.py</extracomment>
        <translation>Descrição</translation>
    </message>
    <message>
        <source>Did you mean “{name}”?</source>
        <extracomment>solver/plant/problems.py</extracomment>
        <translation>Você quis dizer “{name}”?</translation>
    </message>
    <message>
        <source>Die casting</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Fundição sob pressão</translation>
    </message>
    <message>
        <source>Dies and tools</source>
        <extracomment>app/drawing/gantt/loads.py</extracomment>
        <translation>Matrizes e ferramentas</translation>
    </message>
    <message>
        <source>Downtime</source>
        <extracomment>app/drawing/gantt/legend.py</extracomment>
        <translation>Paradas</translation>
    </message>
    <message>
        <source>Due</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation>Prazo</translation>
    </message>
    <message>
        <source>Each mold forms one piece in a rotation.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Cada molde forma uma peça por rotação.</translation>
    </message>
    <message>
        <source>Each run makes a whole number of these. Blank: any.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Cada lote produz um múltiplo deste número. Em branco: qualquer quantidade.</translation>
    </message>
    <message>
        <source>Earned on each unit delivered, where the objective is profit.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Ganho por unidade entregue, quando o objetivo é o lucro.</translation>
    </message>
    <message>
        <source>Eight trays share the molds of one rotating machine.</source>
        <extracomment>db/examples.py</extracomment>
        <translation>Oito bandejas dividem os moldes de uma máquina rotativa.</translation>
    </message>
    <message>
        <source>End</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Fim</translation>
    </message>
    <message>
        <source>Face width</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Largura da face</translation>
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
        <translation>A face {face} aparece duas vezes: cada face alimenta uma só esteira.</translation>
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
        <translation>Faces</translation>
    </message>
    <message>
        <source>Fillers, presses, freezers and molding machines.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Envasadoras, injetoras, produtoras de sorvete e moldadoras.</translation>
    </message>
    <message>
        <source>For each unit in stock at a period&apos;s end.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Por unidade em estoque no fim de um período.</translation>
    </message>
    <message>
        <source>For each unit late at a period&apos;s end. Blank: never late.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Por unidade em atraso no fim de um período. Em branco: não admite atraso.</translation>
    </message>
    <message>
        <source>For runs and changeovers together. Blank: all its working time.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Para lotes e trocas juntos. Em branco: todo o tempo de trabalho da linha.</translation>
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
        <translation>Só para linhas de moldagem.</translation>
    </message>
    <message>
        <source>Goods already on their way.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Mercadorias que já estão a caminho.</translation>
    </message>
    <message>
        <source>Group of plants</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Grupo de fábricas</translation>
    </message>
    <message>
        <source>Holding and late costs are per this many days. Blank: per period.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Os custos de estocagem e de atraso valem por este número de dias. Em branco: por período.</translation>
    </message>
    <message>
        <source>Holding cost</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Custo de estocagem</translation>
    </message>
    <message>
        <source>Holding stock</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation>Estocagem</translation>
    </message>
    <message>
        <source>Hours</source>
        <extracomment>app/paper/workbook.py</extracomment>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Hours of changeover work. Blank: no limit.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Horas de trabalho em trocas. Em branco: sem limite.</translation>
    </message>
    <message>
        <source>How long the line runs slowly after a changeover.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Por quanto tempo a linha roda devagar depois de uma troca.</translation>
    </message>
    <message>
        <source>How many there are.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Quantas unidades existem.</translation>
    </message>
    <message>
        <source>How the conveyor is divided.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Como a esteira está dividida.</translation>
    </message>
    <message>
        <source>Ice cream</source>
        <extracomment>db/examples.py</extracomment>
        <translation>Sorvetes</translation>
    </message>
    <message>
        <source>In each period. Blank: no limit.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Em cada período. Em branco: sem limite.</translation>
    </message>
    <message>
        <source>In stock at the horizon&apos;s start.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Em estoque no início do horizonte.</translation>
    </message>
    <message>
        <source>Incompatible products</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Produtos incompatíveis</translation>
    </message>
    <message>
        <source>Issue {number} was made on {date} at {time}. Only the work {within} is compared.</source>
        <extracomment>app/paper/sections/changes.py</extracomment>
        <translation>A emissão {number} foi feita em {date} às {time}. Só o trabalho {within} é comparado.</translation>
    </message>
    <message>
        <source>It can be read, or saved under another name.</source>
        <extracomment>db/locks.py</extracomment>
        <translation>É possível lê-lo ou salvá-lo com outro nome.</translation>
    </message>
    <message>
        <source>It cannot be read: {reason}.</source>
        <extracomment>db/errors.py</extracomment>
        <translation>Não é possível lê-lo: {reason}.</translation>
    </message>
    <message>
        <source>It counts in the period that contains this moment.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Conta no período que contém este momento.</translation>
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
        <translation>Deve ser maior que 0.</translation>
    </message>
    <message>
        <source>It must end after it starts.</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>O fim deve ser depois do início.</translation>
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
        <translation>Não foi salvo, porque existe uma pasta com esse nome.</translation>
    </message>
    <message>
        <source>It was not saved, because another program has it open. Close it there, or use another name.</source>
        <extracomment>db/errors.py</extracomment>
        <translation>Não foi salvo, porque está aberto em outro programa. Feche-o lá ou use outro nome.</translation>
    </message>
    <message>
        <source>It was not saved, because its folder or network share is not there. Save it somewhere else.</source>
        <extracomment>db/errors.py</extracomment>
        <translation>Não foi salvo, porque a pasta, local ou de rede, não foi encontrada. Salve em outro lugar.</translation>
    </message>
    <message>
        <source>It was not saved, because the disk is full. Make room, or save it somewhere else.</source>
        <extracomment>db/errors.py</extracomment>
        <translation>Não foi salvo, porque o disco está cheio. Libere espaço ou salve em outro lugar.</translation>
    </message>
    <message>
        <source>It was not saved, because the drive or network share does not answer. Save it somewhere else.</source>
        <extracomment>db/errors.py</extracomment>
        <translation>Não foi salvo, porque a unidade ou a pasta de rede não responde. Salve em outro lugar.</translation>
    </message>
    <message>
        <source>It was not saved, because the file or its folder is read-only or in use. Save it somewhere else.</source>
        <extracomment>db/errors.py</extracomment>
        <translation>Não foi salvo, porque o arquivo ou sua pasta é somente leitura ou está em uso. Salve em outro lugar.</translation>
    </message>
    <message>
        <source>It was not saved: {reason}.</source>
        <extracomment>db/errors.py</extracomment>
        <translation>Não foi salvo: {reason}.</translation>
    </message>
    <message>
        <source>Its changeover needs {hours} more room.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation>A troca precisa de mais {hours}.</translation>
    </message>
    <message>
        <source>Its name on that line.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O nome dela nessa linha.</translation>
    </message>
    <message>
        <source>Its name or code.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O nome ou código.</translation>
    </message>
    <message>
        <source>Its name, such as W01.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O nome, como S01.</translation>
    </message>
    <message>
        <source>Its name.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O nome.</translation>
    </message>
    <message>
        <source>Keeps setup</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Mantém setup</translation>
    </message>
    <message>
        <source>Lane {lane} of {name} is {width} wide, but the mold of {product} is {needed}.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>A pista {lane} de {name} tem largura {width}, mas o molde de {product} tem {needed}.</translation>
    </message>
    <message>
        <source>Lanes</source>
        <extracomment>app/pages/plant/molding/arrangements.py</extracomment>
        <translation>Pistas</translation>
    </message>
    <message>
        <source>Late cost</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Custo de atraso</translation>
    </message>
    <message>
        <source>Lateness</source>
        <extracomment>app/drawing/gantt/coloring.py</extracomment>
        <translation>Atrasos</translation>
    </message>
    <message>
        <source>Lead time</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Tempo de trânsito</translation>
    </message>
    <message>
        <source>Least cost, most profit or most output. Blank: cost.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Menor custo, maior lucro ou maior volume. Em branco: custo.</translation>
    </message>
    <message>
        <source>Limits on one line in one period.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Limites de uma linha em um período.</translation>
    </message>
    <message>
        <source>Line</source>
        <extracomment>app/pages/costs/page.py</extracomment>
        <translation>Linha</translation>
    </message>
    <message>
        <source>Line limits</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Limites por linha</translation>
    </message>
    <message>
        <source>&amp;About Lotwright</source>
        <extracomment>app/pages/help/feature.py</extracomment>
        <translation>&amp;Sobre o Lotwright</translation>
    </message>
    <message>
        <source>%</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>%</translation>
    </message>
    <message>
        <source>&amp;Accept</source>
        <extracomment>app/pages/schedule/notices.py</extracomment>
        <translation>Ace&amp;itar</translation>
    </message>
    <message>
        <source>&amp;Add to them</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>A&amp;crescentar a eles</translation>
    </message>
    <message>
        <source>&amp;Add to them, and update those it repeats</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>A&amp;crescentar a eles e atualizar os repetidos</translation>
    </message>
    <message>
        <source>&amp;Breakdown…</source>
        <extracomment>app/pages/progress/feature.py</extracomment>
        <translation>&amp;Quebra de máquina…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <extracomment>app/pages/files/feature.py</extracomment>
        <translation>&amp;Fechar</translation>
    </message>
    <message>
        <source>&amp;Copy…</source>
        <extracomment>app/pages/scenarios/feature.py</extracomment>
        <translation>&amp;Copiar…</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation>&amp;Escuro</translation>
    </message>
    <message>
        <source>&amp;Date and time</source>
        <extracomment>app/pages/schedule/dialogs.py</extracomment>
        <translation>&amp;Data e hora</translation>
    </message>
    <message>
        <source>&amp;Dates</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>&amp;Datas</translation>
    </message>
    <message>
        <source>&amp;Delete…</source>
        <extracomment>app/pages/scenarios/feature.py</extracomment>
        <translation>E&amp;xcluir…</translation>
    </message>
    <message>
        <source>&amp;Dismiss</source>
        <extracomment>app/pages/schedule/notices.py</extracomment>
        <translation>&amp;Dispensar</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <extracomment>app/shell/window.py</extracomment>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Export the plant…</source>
        <extracomment>app/pages/importing/feature.py</extracomment>
        <translation>&amp;Exportar a fábrica…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <extracomment>app/shell/window.py</extracomment>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>&amp;Forget this source</source>
        <extracomment>app/pages/importing/refreshing.py</extracomment>
        <translation>&amp;Esquecer esta fonte</translation>
    </message>
    <message>
        <source>&amp;Headings in row</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>Ca&amp;beçalhos na linha</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <extracomment>app/shell/window.py</extracomment>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>&amp;Import a table…</source>
        <extracomment>app/pages/importing/feature.py</extracomment>
        <translation>&amp;Importar uma tabela…</translation>
    </message>
    <message>
        <source>&amp;Issue this week</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>&amp;Emitir esta semana</translation>
    </message>
    <message>
        <source>&amp;Keep this plan…</source>
        <extracomment>app/pages/scenarios/feature.py</extracomment>
        <translation>&amp;Guardar este plano…</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Line</source>
        <extracomment>app/pages/progress/breakdown_dialog.py</extracomment>
        <translation>&amp;Linha</translation>
    </message>
    <message>
        <source>&amp;List of pages</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation>&amp;Lista de páginas</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <extracomment>app/pages/help/feature.py</extracomment>
        <translation>&amp;Manual (em inglês)</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>&amp;Nome</translation>
    </message>
    <message>
        <source>&amp;Name and note…</source>
        <extracomment>app/pages/scenarios/feature.py</extracomment>
        <translation>&amp;Nome e observação…</translation>
    </message>
    <message>
        <source>&amp;New periods at the end</source>
        <extracomment>app/pages/progress/roll_dialog.py</extracomment>
        <translation>&amp;Novos períodos no fim</translation>
    </message>
    <message>
        <source>&amp;New plant…</source>
        <extracomment>app/pages/files/feature.py</extracomment>
        <translation>&amp;Nova fábrica…</translation>
    </message>
    <message>
        <source>&amp;Next page</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation>&amp;Próxima página</translation>
    </message>
    <message>
        <source>&amp;Numbers</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>&amp;Números</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <extracomment>app/pages/files/feature.py</extracomment>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <extracomment>app/shell/window.py</extracomment>
        <translation>&amp;Plano</translation>
    </message>
    <message>
        <source>&amp;Previous page</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation>Página &amp;anterior</translation>
    </message>
    <message>
        <source>&amp;Print week…</source>
        <extracomment>app/pages/printing/feature.py</extracomment>
        <translation>Im&amp;primir semana…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>&amp;Product</source>
        <extracomment>app/pages/schedule/dialogs.py</extracomment>
        <translation>&amp;Produto</translation>
    </message>
    <message>
        <source>&amp;Quantity</source>
        <extracomment>app/pages/schedule/dialogs.py</extracomment>
        <translation>&amp;Quantidade</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <extracomment>app/pages/files/feature.py</extracomment>
        <translation>Sai&amp;r</translation>
    </message>
    <message>
        <source>&amp;Read again</source>
        <extracomment>app/pages/importing/refreshing.py</extracomment>
        <translation>&amp;Ler de novo</translation>
    </message>
    <message>
        <source>&amp;Reason</source>
        <extracomment>app/pages/progress/breakdown_dialog.py</extracomment>
        <translation>&amp;Motivo</translation>
    </message>
    <message>
        <source>&amp;Repair</source>
        <extracomment>app/pages/schedule/notices.py</extracomment>
        <translation>&amp;Reparar</translation>
    </message>
    <message>
        <source>&amp;Replace the table&apos;s rows ({count})</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>&amp;Substituir os registros da tabela ({count})</translation>
    </message>
    <message>
        <source>&amp;Roll forward…</source>
        <extracomment>app/pages/progress/feature.py</extracomment>
        <translation>&amp;Avançar o horizonte…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <extracomment>app/pages/files/feature.py</extracomment>
        <translation>&amp;Salvar</translation>
    </message>
    <message>
        <source>&amp;Side by side…</source>
        <extracomment>app/pages/schedule/side_by_side.py</extracomment>
        <translation>&amp;Lado a lado…</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <extracomment>app/shell/solving/feature.py</extracomment>
        <translation>&amp;Otimizar</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <extracomment>app/pages/schedule/dialogs.py</extracomment>
        <translation>&amp;Início</translation>
    </message>
    <message>
        <source>&amp;Start from</source>
        <extracomment>app/pages/progress/roll_dialog.py</extracomment>
        <translation>&amp;Começar em</translation>
    </message>
    <message>
        <source>&amp;Sweep…</source>
        <extracomment>app/pages/scenarios/feature.py</extracomment>
        <translation>Análise de &amp;sensibilidade…</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>&amp;Until</source>
        <extracomment>app/pages/progress/breakdown_dialog.py</extracomment>
        <translation>&amp;Até</translation>
    </message>
    <message>
        <source>&amp;Up to</source>
        <extracomment>app/pages/progress/progress_dialog.py</extracomment>
        <translation>&amp;Até</translation>
    </message>
    <message>
        <source>&amp;Version</source>
        <extracomment>app/pages/printing/form.py</extracomment>
        <translation>&amp;Versão</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <extracomment>app/shell/window.py</extracomment>
        <translation>E&amp;xibir</translation>
    </message>
    <message>
        <source>&amp;Week</source>
        <extracomment>app/pages/printing/form.py</extracomment>
        <translation>Se&amp;mana</translation>
    </message>
    <message>
        <source>&amp;What if…</source>
        <extracomment>app/pages/scenarios/feature.py</extracomment>
        <translation>&amp;E se…</translation>
    </message>
    <message>
        <source>(by its heading)</source>
        <extracomment>app/widgets/sheets/matching.py</extracomment>
        <translation>(pelo cabeçalho)</translation>
    </message>
    <message>
        <source>(leave out)</source>
        <extracomment>app/widgets/sheets/matching.py</extracomment>
        <translation>(ignorar)</translation>
    </message>
    <message>
        <source>(taken into account)</source>
        <extracomment>app/widgets/sheets/matching.py</extracomment>
        <translation>(levada em conta)</translation>
    </message>
    <message>
        <source>--keep-order needs a plan to start from. Give one with --start-from.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation>--keep-order precisa de um plano inicial. Informe um com --start-from.</translation>
    </message>
    <message>
        <source>--update is for demand and stock. In other tables, --add updates the rows that it repeats.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation>--update serve para demand e stock. Nas outras tabelas, --add atualiza os registros repetidos.</translation>
    </message>
    <message>
        <source>A .lotwright file holds a plan only together with its plant.</source>
        <extracomment>app/commands/targets.py</extracomment>
        <translation>Um arquivo .lotwright só guarda um plano junto com sua fábrica.</translation>
    </message>
    <message>
        <source>A .lotwright file that sheets have been imported into.</source>
        <extracomment>app/commands/refresh.py</extracomment>
        <translation>Um arquivo .lotwright para o qual já foram importadas planilhas.</translation>
    </message>
    <message>
        <source>A .lotwright, .json or .xlsx file, a folder of CSV files, or example:NAME.</source>
        <extracomment>app/commands/arguments.py</extracomment>
        <translation>Um arquivo .lotwright, .json ou .xlsx, uma pasta de arquivos CSV ou example:NOME.</translation>
    </message>
    <message>
        <source>A .lotwright, .json or .xlsx file, or a folder for CSV files.</source>
        <extracomment>app/commands/convert.py</extracomment>
        <translation>Um arquivo .lotwright, .json ou .xlsx, ou uma pasta para arquivos CSV.</translation>
    </message>
    <message>
        <source>A .pdf or .xlsx file.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Um arquivo .pdf ou .xlsx.</translation>
    </message>
    <message>
        <source>A CSV file holds one table. Name its folder, or bring it in with “lotwright import”.</source>
        <extracomment>db/files.py</extracomment>
        <translation>Um arquivo CSV contém uma só tabela. Indique a pasta dele ou importe-o com “lotwright import”.</translation>
    </message>
    <message>
        <source>A CSV, text or Excel file.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation>Um arquivo CSV, de texto ou do Excel.</translation>
    </message>
    <message>
        <source>A Lotwright file, a workbook or a JSON file.</source>
        <extracomment>app/pages/files/welcome.py</extracomment>
        <translation>Um arquivo do Lotwright, uma planilha ou um arquivo JSON.</translation>
    </message>
    <message>
        <source>A batch of {syrup} in {tank} in {period} does not say when it is mixed and drawn.</source>
        <extracomment>solver/plan/mixing.py</extracomment>
        <translation>Uma batelada de {syrup} em {tank} em {period} não diz quando é misturada e consumida.</translation>
    </message>
    <message>
        <source>A better plan keeps your pins. {effect}</source>
        <extracomment>app/pages/schedule/notices.py</extracomment>
        <translation>Há um plano melhor que mantém suas fixações. {effect}</translation>
    </message>
    <message>
        <source>A block is runs that follow one another, with the changeovers between them.</source>
        <extracomment>app/paper/sections/chart.py</extracomment>
        <translation>Um bloco reúne lotes seguidos, com as trocas entre eles.</translation>
    </message>
    <message>
        <source>A clean line</source>
        <extracomment>app/pages/plant/changeovers.py</extracomment>
        <translation>Linha limpa</translation>
    </message>
    <message>
        <source>A cleaning time beside a changeover&apos;s; min and h add it too.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>Um tempo de limpeza ao lado do de troca; min e h também o somam.</translation>
    </message>
    <message>
        <source>A clock time: 06:00</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation>Um horário: 06:00</translation>
    </message>
    <message>
        <source>A comparison takes two or more scenarios or plans.</source>
        <extracomment>app/commands/compare.py</extracomment>
        <translation>Uma comparação precisa de dois ou mais cenários ou planos.</translation>
    </message>
    <message>
        <source>A count takes the place of the expected stock. Late orders are still owed.</source>
        <extracomment>app/pages/progress/roll_dialog.py</extracomment>
        <translation>A contagem substitui o estoque previsto. Os pedidos em atraso continuam pendentes.</translation>
    </message>
    <message>
        <source>A crew is at {line} until {end}. A new search will not know that: check changeovers before then.</source>
        <extracomment>solver/analysis/rolling/handover.py</extracomment>
        <translation>Uma equipe está em {line} até {end}. Uma nova busca não saberá disso: confira as trocas até lá.</translation>
    </message>
    <message>
        <source>A date, with or without a time</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation>Uma data, com ou sem horário</translation>
    </message>
    <message>
        <source>A day of {product} is {units} units.</source>
        <extracomment>app/pages/plant/stock.py</extracomment>
        <translation>Um dia de {product} são {units} unidades.</translation>
    </message>
    <message>
        <source>A figure in italics follows from the rules. Type over it to make an exception.</source>
        <extracomment>app/pages/plant/changeovers.py</extracomment>
        <translation>Um valor em itálico vem das regras. Digite sobre ele para criar uma exceção.</translation>
    </message>
    <message>
        <source>A figure in italics is what holds while the cell is blank.</source>
        <extracomment>app/pages/plant/changeovers.py</extracomment>
        <translation>O número em itálico é o que vale enquanto a célula está em branco.</translation>
    </message>
    <message>
        <source>A filled dot is a pipe from the tank to the line. Click to change it.</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>Um ponto cheio liga o tanque à linha. Clique para alterar.</translation>
    </message>
    <message>
        <source>A hard minimum comes before customers. As a safety stock it may be used for orders, at a shortfall cost that starts between the holding cost and the lowest late cost.</source>
        <extracomment>app/pages/plant/upgrading.py</extracomment>
        <translation>Um mínimo rígido vem antes dos clientes. Como estoque de segurança, ele pode atender pedidos, a um custo abaixo do mínimo que começa entre o custo de estoque e o menor custo de atraso.</translation>
    </message>
    <message>
        <source>A higher priority comes first</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Uma prioridade maior vem antes</translation>
    </message>
    <message>
        <source>A kept plan needs a name.</source>
        <extracomment>db/family.py</extracomment>
        <translation>Um plano guardado precisa de um nome.</translation>
    </message>
    <message>
        <source>A label for the downtime.</source>
        <extracomment>app/commands/breakdown.py</extracomment>
        <translation>Uma descrição da parada.</translation>
    </message>
    <message>
        <source>A line needs no changeover to go on with the same product.</source>
        <extracomment>app/pages/plant/changeovers.py</extracomment>
        <translation>A linha não precisa de troca para continuar no mesmo produto.</translation>
    </message>
    <message>
        <source>A line that it feeds.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Uma linha que ele abastece.</translation>
    </message>
    <message>
        <source>A line with no shifts already works all the time.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>Uma linha sem turnos já trabalha o tempo todo.</translation>
    </message>
    <message>
        <source>A minimum stock comes first</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Um estoque mínimo vem antes</translation>
    </message>
    <message>
        <source>A molding line always keeps its setup.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>Uma linha de moldagem sempre mantém o setup.</translation>
    </message>
    <message>
        <source>A molding line starts with the pattern that is mounted on it.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>Uma linha de moldagem começa com o padrão que está montado nela.</translation>
    </message>
    <message>
        <source>A molding line&apos;s changeovers follow from its molds.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>As trocas de uma linha de moldagem decorrem dos moldes.</translation>
    </message>
    <message>
        <source>A molding line&apos;s rates follow from its molds and rotations.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>As velocidades de uma linha de moldagem decorrem dos moldes e das rotações.</translation>
    </message>
    <message>
        <source>A name from the sheet “{sheet}”</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation>Um nome da aba “{sheet}”</translation>
    </message>
    <message>
        <source>A number</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation>Um número</translation>
    </message>
    <message>
        <source>A pattern with {product} needs {needed} of mold {mold}; the plant has {owned}.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation>Um padrão com {product} precisa de {needed} unidades do molde {mold}; a fábrica tem {owned}.</translation>
    </message>
    <message>
        <source>A pin is in the way</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Uma fixação impede</translation>
    </message>
    <message>
        <source>A plan file. Default: the plan stored in the .lotwright file.</source>
        <extracomment>app/commands/arguments.py</extracomment>
        <translation>Um arquivo de plano. Padrão: o plano guardado no arquivo .lotwright.</translation>
    </message>
    <message>
        <source>A plan is being solved. Saving stops the search and keeps the best plan so far.</source>
        <extracomment>app/pages/files/session.py</extracomment>
        <translation>Um plano está sendo otimizado. Salvar interrompe a busca e fica com o melhor plano até o momento.</translation>
    </message>
    <message>
        <source>A plan is written as JSON. Use “lotwright print” for a workbook or a PDF.</source>
        <extracomment>app/commands/targets.py</extracomment>
        <translation>O plano é gravado em JSON. Use “lotwright print” para obter uma planilha ou um PDF.</translation>
    </message>
    <message>
        <source>A plan, with a row for each run.</source>
        <extracomment>db/sheets/runs.py</extracomment>
        <translation>Um plano, com um registro para cada lote.</translation>
    </message>
    <message>
        <source>A preview</source>
        <extracomment>app/shell/status/worth.py</extracomment>
        <translation>Prévia</translation>
    </message>
    <message>
        <source>A product&apos;s syrup, tool and color are read from Products alone.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>O xarope, a matriz e a cor de um produto são lidos só de Produtos.</translation>
    </message>
    <message>
        <source>A product, or a structure.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation>Um produto ou uma estrutura.</translation>
    </message>
    <message>
        <source>A quotation mark that opens a cell here is not closed at its end, or the cell is far too long.</source>
        <extracomment>db/sheets/delimited.py</extracomment>
        <translation>As aspas que abrem uma célula aqui não são fechadas no fim dela, ou a célula é longa demais.</translation>
    </message>
    <message>
        <source>A run on {name} is pinned, frozen or laid by hand.</source>
        <extracomment>solver/plan/surplus.py</extracomment>
        <translation>Um lote em {name} está fixado, congelado ou foi posto à mão.</translation>
    </message>
    <message>
        <source>A save to this folder has not finished, so it may hold both old and new files. Save it again, or delete “{file}” in it to read it as it is.</source>
        <extracomment>db/atomic.py</extracomment>
        <translation>Um salvamento nesta pasta não terminou, então ela pode ter arquivos antigos e novos. Salve de novo, ou exclua “{file}” dela para lê-la como está.</translation>
    </message>
    <message>
        <source>A scenario needs a name.</source>
        <extracomment>app/commands/arguments.py</extracomment>
        <translation>O cenário precisa de um nome.</translation>
    </message>
    <message>
        <source>A scenario, a kept plan as SCENARIO/PLAN, or a plan file. Default: every scenario.</source>
        <extracomment>app/commands/compare.py</extracomment>
        <translation>Um cenário, um plano guardado na forma CENÁRIO/PLANO ou um arquivo de plano. Padrão: todos os cenários.</translation>
    </message>
    <message>
        <source>A short search found no plan that keeps every rule.</source>
        <extracomment>app/pages/plant/upgrading.py</extracomment>
        <translation>Uma busca curta não encontrou um plano que cumpra todas as regras.</translation>
    </message>
    <message>
        <source>A sweep varies one change.</source>
        <extracomment>app/commands/sweep.py</extracomment>
        <translation>Uma análise de sensibilidade varia uma só alteração.</translation>
    </message>
    <message>
        <source>A tank feeds only lines at its own site.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>Um tanque só abastece linhas do seu próprio local.</translation>
    </message>
    <message>
        <source>A tank with rows here feeds only these lines.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Um tanque com registros aqui abastece só estas linhas.</translation>
    </message>
    <message>
        <source>A tank.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Um tanque.</translation>
    </message>
    <message>
        <source>A time with no day is on the day of the heading above it.</source>
        <extracomment>app/paper/sections/syrup.py</extracomment>
        <translation>Um horário sem dia é do dia do cabeçalho acima dele.</translation>
    </message>
    <message>
        <source>A value for every row that has none in that column.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>Um valor para toda linha da planilha que não tenha nenhum nessa coluna.</translation>
    </message>
    <message>
        <source>A week does not say which of its hours are meant. Give each row a start and an end, as dates.</source>
        <extracomment>db/sheets/shutdowns.py</extracomment>
        <translation>Uma semana não diz de quais horas se trata. Dê a cada linha um início e um fim, como datas.</translation>
    </message>
    <message>
        <source>A whole lot of {product} is {least} units, but {line} can make at most {most} before it must stop for its only tank to mix again.</source>
        <extracomment>solver/plant/minimums.py</extracomment>
        <translation>Um lote inteiro de {product} é de {least} unidades, mas {line} consegue produzir no máximo {most} antes de parar para um novo preparo em seu único tanque.</translation>
    </message>
    <message>
        <source>A whole number</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation>Um número inteiro</translation>
    </message>
    <message>
        <source>About these scenarios</source>
        <extracomment>app/pages/scenarios/queue.py</extracomment>
        <translation>Sobre estes cenários</translation>
    </message>
    <message>
        <source>About this plan</source>
        <extracomment>app/shell/solving/feature.py</extracomment>
        <translation>Sobre este plano</translation>
    </message>
    <message>
        <source>Accept better plans without asking</source>
        <extracomment>app/pages/schedule/feature.py</extracomment>
        <translation>Aceitar planos melhores sem perguntar</translation>
    </message>
    <message>
        <source>Accept the better plan</source>
        <extracomment>app/pages/schedule/offers.py</extracomment>
        <translation>Aceitar o plano melhor</translation>
    </message>
    <message>
        <source>Add</source>
        <extracomment>app/pages/schedule/dialogs.py</extracomment>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>Add a lane</source>
        <extracomment>app/pages/plant/molding/arrangements.py</extracomment>
        <translation>Adicionar pista</translation>
    </message>
    <message>
        <source>Add a run</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Adicionar lote</translation>
    </message>
    <message>
        <source>Add a run…</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Adicionar lote…</translation>
    </message>
    <message>
        <source>Add downtime</source>
        <extracomment>app/pages/plant/working_time.py</extracomment>
        <translation>Adicionar parada</translation>
    </message>
    <message>
        <source>Add it</source>
        <extracomment>db/sheets/cleaning.py</extracomment>
        <translation>Somar</translation>
    </message>
    <message>
        <source>Add molds first: each lane is as wide as a mold</source>
        <extracomment>app/pages/plant/molding/arrangements.py</extracomment>
        <translation>Cadastre os moldes primeiro: cada pista tem a largura de um molde</translation>
    </message>
    <message>
        <source>Add overtime</source>
        <extracomment>app/pages/plant/working_time.py</extracomment>
        <translation>Adicionar hora extra</translation>
    </message>
    <message>
        <source>Add products and lines first. Each product gets a row here, and each line a column.</source>
        <extracomment>app/pages/plant/listings.py</extracomment>
        <translation>Cadastre primeiro os produtos e as linhas. Os produtos ficam à esquerda, e cada linha ganha uma coluna.</translation>
    </message>
    <message>
        <source>Add products first. Each gets a row and a column here.</source>
        <extracomment>app/pages/plant/changeovers.py</extracomment>
        <translation>Cadastre os produtos primeiro. Cada um entra nas duas direções desta tabela.</translation>
    </message>
    <message>
        <source>Add products first. Each gets a row here.</source>
        <extracomment>app/pages/plant/demand.py</extracomment>
        <translation>Cadastre os produtos primeiro. Cada um aparece aqui.</translation>
    </message>
    <message>
        <source>Add shift</source>
        <extracomment>app/pages/plant/working_time.py</extracomment>
        <translation>Adicionar turno</translation>
    </message>
    <message>
        <source>Add so many periods like the last.</source>
        <extracomment>app/commands/roll.py</extracomment>
        <translation>Acrescenta este número de períodos iguais ao último.</translation>
    </message>
    <message>
        <source>Add the rows up</source>
        <extracomment>db/sheets/balances.py</extracomment>
        <translation>Somar as linhas</translation>
    </message>
    <message>
        <source>Add “{name}” to {table}</source>
        <extracomment>app/widgets/grid/panel.py</extracomment>
        <translation>Adicionar “{name}” a {table}</translation>
    </message>
    <message>
        <source>Added</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>Incluído</translation>
    </message>
    <message>
        <source>After</source>
        <extracomment>app/pages/importing/refreshing.py</extracomment>
        <translation>Após</translation>
    </message>
    <message>
        <source>After due</source>
        <extracomment>app/paper/order_words.py</extracomment>
        <translation>Após o prazo</translation>
    </message>
    <message>
        <source>After its due time</source>
        <extracomment>app/paper/workbook.py</extracomment>
        <translation>Após o horário de entrega</translation>
    </message>
    <message>
        <source>After the import: {problem}</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>Depois da importação: {problem}</translation>
    </message>
    <message>
        <source>After the repair</source>
        <extracomment>app/pages/progress/repair_dialog.py</extracomment>
        <translation>Depois do reparo</translation>
    </message>
    <message>
        <source>After: {pattern}</source>
        <extracomment>app/paper/sections/molds.py</extracomment>
        <translation>Depois: {pattern}</translation>
    </message>
    <message>
        <source>Against</source>
        <extracomment>app/pages/scenarios/compare/chooser.py</extracomment>
        <translation>Em relação a</translation>
    </message>
    <message>
        <source>Against the plan, before any repair. {effect}</source>
        <extracomment>app/pages/progress/replanning.py</extracomment>
        <translation>Em relação ao plano, antes de qualquer ajuste. {effect}</translation>
    </message>
    <message>
        <source>All &amp;lines</source>
        <extracomment>app/pages/printing/form.py</extracomment>
        <translation>Todas as &amp;linhas</translation>
    </message>
    <message>
        <source>All &amp;sections</source>
        <extracomment>app/pages/printing/form.py</extracomment>
        <translation>Todas as &amp;seções</translation>
    </message>
    <message>
        <source>All columns</source>
        <extracomment>app/widgets/grid/panel.py</extracomment>
        <translation>Todas as colunas</translation>
    </message>
    <message>
        <source>All costs</source>
        <extracomment>app/pages/costs/page.py</extracomment>
        <translation>Todos os custos</translation>
    </message>
    <message>
        <source>All files</source>
        <extracomment>app/pages/files/feature.py</extracomment>
        <translation>Todos os arquivos</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <extracomment>app/widgets/file_dialogs.py</extracomment>
        <translation>Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>All lines</source>
        <extracomment>app/pages/plant/changeovers.py</extracomment>
        <translation>Todas as linhas</translation>
    </message>
    <message>
        <source>All orders on time ({count})</source>
        <extracomment>app/paper/order_words.py</extracomment>
        <translation>Todos os pedidos no prazo ({count})</translation>
    </message>
    <message>
        <source>All periods</source>
        <extracomment>app/widgets/grid/rows.py</extracomment>
        <translation>Todos os períodos</translation>
    </message>
    <message>
        <source>All products</source>
        <extracomment>app/widgets/grid/rows.py</extracomment>
        <translation>Todos os produtos</translation>
    </message>
    <message>
        <source>All rows: {name}</source>
        <extracomment>db/sheets/groups.py</extracomment>
        <translation>Em todos os registros: {name}</translation>
    </message>
    <message>
        <source>All sites</source>
        <extracomment>app/pages/plant/demand.py</extracomment>
        <translation>Todos os locais</translation>
    </message>
    <message>
        <source>Already at this line</source>
        <extracomment>app/paper/sections/dies.py</extracomment>
        <translation>Já está nesta linha</translation>
    </message>
    <message>
        <source>Always</source>
        <extracomment>app/pages/schedule/notices.py</extracomment>
        <translation>Sempre</translation>
    </message>
    <message>
        <source>Among these products</source>
        <extracomment>app/pages/plant/rule_dialog.py</extracomment>
        <translation>Entre estes produtos</translation>
    </message>
    <message>
        <source>Amount</source>
        <extracomment>app/pages/costs/page.py</extracomment>
        <translation>Valor</translation>
    </message>
    <message>
        <source>An example cannot be changed. Save it under a name of your own.</source>
        <extracomment>db/files.py</extracomment>
        <translation>Um exemplo não pode ser alterado. Salve-o com outro nome.</translation>
    </message>
    <message>
        <source>Another program has added “{name}” to this file. It could run commands, so it is not opened.</source>
        <extracomment>db/store/file.py</extracomment>
        <translation>Outro programa acrescentou “{name}” a este arquivo. Isso poderia executar comandos, por isso ele não será aberto.</translation>
    </message>
    <message>
        <source>Another program is changing this file, or was stopped while it did. It left {file} behind.</source>
        <extracomment>db/store/file.py</extracomment>
        <translation>Outro programa está alterando este arquivo, ou foi interrompido enquanto o alterava. Ele deixou {file} para trás.</translation>
    </message>
    <message>
        <source>Another seed, another search.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation>Outra semente, outra busca.</translation>
    </message>
    <message>
        <source>Apply</source>
        <extracomment>app/pages/importing/refreshing.py</extracomment>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Apply this repair</source>
        <extracomment>app/pages/progress/repair_dialog.py</extracomment>
        <translation>Aplicar este reparo</translation>
    </message>
    <message>
        <source>Approve structures</source>
        <extracomment>app/pages/plant/molding/approval.py</extracomment>
        <translation>Aprovar estruturas</translation>
    </message>
    <message>
        <source>Are the rates to be multiplied by “{heading}”?</source>
        <extracomment>db/sheets/multipliers.py</extracomment>
        <translation>As taxas devem ser multiplicadas por “{heading}”?</translation>
    </message>
    <message>
        <source>Arrange as {name}</source>
        <extracomment>app/drawing/molding/pattern_editor.py</extracomment>
        <translation>Usar o arranjo {name}</translation>
    </message>
    <message>
        <source>Arrived</source>
        <extracomment>app/pages/stock/tables.py</extracomment>
        <translation>Recebido</translation>
    </message>
    <message>
        <source>Arrives in</source>
        <extracomment>app/paper/sections/stock.py</extracomment>
        <translation>Chega em</translation>
    </message>
    <message>
        <source>Arriving</source>
        <extracomment>app/paper/sections/stock.py</extracomment>
        <translation>A receber</translation>
    </message>
    <message>
        <source>As a &amp;new scenario</source>
        <extracomment>app/pages/scenarios/what_if_dialog.py</extracomment>
        <translation>Em um &amp;novo cenário</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation>Igual ao &amp;sistema</translation>
    </message>
    <message>
        <source>As the file shows</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>Como o arquivo indica</translation>
    </message>
    <message>
        <source>As the window</source>
        <extracomment>app/pages/printing/form.py</extracomment>
        <translation>O mesmo da janela</translation>
    </message>
    <message>
        <source>Ask a question, copy the scenario and edit the copy, or keep this plan before you change it.</source>
        <extracomment>app/pages/scenarios/compare/page.py</extracomment>
        <translation>Faça uma simulação, copie o cenário e edite a cópia, ou guarde este plano antes de alterá-lo.</translation>
    </message>
    <message>
        <source>Ask next time</source>
        <extracomment>app/pages/files/recovery.py</extracomment>
        <translation>Perguntar na próxima vez</translation>
    </message>
    <message>
        <source>Attainment</source>
        <extracomment>app/pages/progress/progress_dialog.py</extracomment>
        <translation>Aderência</translation>
    </message>
    <message>
        <source>Attainment by line</source>
        <extracomment>app/pages/progress/progress_dialog.py</extracomment>
        <translation>Aderência por linha</translation>
    </message>
    <message>
        <source>Attribute</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Atributo</translation>
    </message>
    <message>
        <source>Attributes</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Atributos</translation>
    </message>
    <message>
        <source>Attributes as a list</source>
        <extracomment>app/pages/plant/products.py</extracomment>
        <translation>Atributos em lista</translation>
    </message>
    <message>
        <source>Available (h)</source>
        <extracomment>app/pages/costs/page.py</extracomment>
        <translation>Disponível (h)</translation>
    </message>
    <message>
        <source>Back</source>
        <extracomment>app/pages/help/manual.py</extracomment>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>Basic setup</source>
        <extracomment>solver/analysis/changeover_tasks.py</extracomment>
        <translation>Setup básico</translation>
    </message>
    <message>
        <source>Basics</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>Dados básicos</translation>
    </message>
    <message>
        <source>Batch limits</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>Limites de bateladas</translation>
    </message>
    <message>
        <source>Batches</source>
        <extracomment>app/paper/sections/syrup.py</extracomment>
        <translation>Bateladas</translation>
    </message>
    <message>
        <source>Batches in the plan</source>
        <extracomment>app/widgets/grid/changes.py</extracomment>
        <translation>Bateladas no plano</translation>
    </message>
    <message>
        <source>Batches with no time to be mixed: {count}</source>
        <extracomment>solver/analysis/switching.py</extracomment>
        <translation>Bateladas sem horário de preparo: {count}</translation>
    </message>
    <message>
        <source>Batches: {most}</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>Bateladas: {most}</translation>
    </message>
    <message>
        <source>Becomes late</source>
        <extracomment>solver/analysis/compare/orders.py</extracomment>
        <translation>Passa a atrasar</translation>
    </message>
    <message>
        <source>Before</source>
        <extracomment>app/pages/importing/refreshing.py</extracomment>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Before rolling to {period}</source>
        <extracomment>db/rolling.py</extracomment>
        <translation>Antes de avançar para {period}</translation>
    </message>
    <message>
        <source>Before the run that starts on {start}.</source>
        <extracomment>app/paper/sections/molds.py</extracomment>
        <translation>Antes do lote que começa em {start}.</translation>
    </message>
    <message>
        <source>Before {end}, {line} spends {hours} on orders of a higher priority. {order} has {theirs}, against {own}.</source>
        <extracomment>solver/analysis/lateness/on_the_clock.py</extracomment>
        <translation>Antes de {end}, {line} gasta {hours} com pedidos de prioridade maior. {order} tem {theirs}, contra {own}.</translation>
    </message>
    <message>
        <source>Before: {pattern}</source>
        <extracomment>app/paper/sections/molds.py</extracomment>
        <translation>Antes: {pattern}</translation>
    </message>
    <message>
        <source>Begin: {hours} left after this</source>
        <extracomment>app/paper/sections/crew.py</extracomment>
        <translation>Começar: depois restam {hours}</translation>
    </message>
    <message>
        <source>Being late is cheaper</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Atrasar sai mais barato</translation>
    </message>
    <message>
        <source>Being late is cheaper than the best way found to be on time, by {extra} ({effect}).</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation>Atrasar sai {extra} mais barato que a melhor forma encontrada de cumprir o prazo ({effect}).</translation>
    </message>
    <message>
        <source>Being late is cheaper than the changeover, by {extra}: making it in time on {line} adds {changeover} in changeovers, and saves {saved} of lateness.</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation>Atrasar sai {extra} mais barato que a troca: produzir a tempo em {line} acrescenta {changeover} em trocas e economiza {saved} em atrasos.</translation>
    </message>
    <message>
        <source>Being late with {product} costs nothing, so the cheapest plan never makes it.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>Atrasar {product} não custa nada, por isso o plano mais barato nunca o produz.</translation>
    </message>
    <message>
        <source>Below safety stock</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation>Abaixo do estoque de segurança</translation>
    </message>
    <message>
        <source>Better</source>
        <extracomment>app/pages/scenarios/compare/tables.py</extracomment>
        <translation>Melhor</translation>
    </message>
    <message>
        <source>Between two different syrups, on the clock.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Entre dois xaropes diferentes, pelo relógio.</translation>
    </message>
    <message>
        <source>Beyond demand</source>
        <extracomment>app/shell/status/worth.py</extracomment>
        <translation>Além da demanda</translation>
    </message>
    <message>
        <source>Beyond the horizon</source>
        <extracomment>app/paper/order_words.py</extracomment>
        <translation>Além do horizonte</translation>
    </message>
    <message>
        <source>Blank cells are for all lines</source>
        <extracomment>db/sheets/groups.py</extracomment>
        <translation>Células em branco valem para todas as linhas</translation>
    </message>
    <message>
        <source>Blank means that nothing is left</source>
        <extracomment>db/sheets/balances.py</extracomment>
        <translation>Em branco significa que não há saldo</translation>
    </message>
    <message>
        <source>Blank: every customer with no rows of its own.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Em branco: todo cliente sem registros próprios.</translation>
    </message>
    <message>
        <source>Both “{first}” and “{second}” hold this table. Remove one of them.</source>
        <extracomment>db/sheets/plants.py</extracomment>
        <translation>Tanto “{first}” quanto “{second}” contêm esta tabela. Remova uma das duas.</translation>
    </message>
    <message>
        <source>Bottling</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Envase</translation>
    </message>
    <message>
        <source>Breakdown</source>
        <extracomment>app/pages/progress/breakdown_dialog.py</extracomment>
        <translation>Quebra</translation>
    </message>
    <message>
        <source>Breakdown of {line}</source>
        <extracomment>app/pages/progress/breakdown_dialog.py</extracomment>
        <translation>Quebra de {line}</translation>
    </message>
    <message>
        <source>Breaks a rule</source>
        <extracomment>app/drawing/gantt/legend.py</extracomment>
        <translation>Descumpre uma regra</translation>
    </message>
    <message>
        <source>Bring in runs</source>
        <extracomment>app/pages/schedule/by_hand.py</extracomment>
        <translation>Importar lotes</translation>
    </message>
    <message>
        <source>Bring in runs from a sheet…</source>
        <extracomment>app/pages/schedule/feature.py</extracomment>
        <translation>Importar lotes de uma planilha…</translation>
    </message>
    <message>
        <source>Broken rule</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Regra descumprida</translation>
    </message>
    <message>
        <source>Broken rules</source>
        <extracomment>app/pages/progress/repair_dialog.py</extracomment>
        <translation>Regras descumpridas</translation>
    </message>
    <message>
        <source>Broken rules: {count}</source>
        <extracomment>app/shell/status/worth.py</extracomment>
        <translation>Regras descumpridas: {count}</translation>
    </message>
    <message>
        <source>Built on OR-Tools, SQLite, pyqtgraph, and Qt {version} under the LGPL.</source>
        <extracomment>app/pages/help/feature.py</extracomment>
        <translation>Feito com OR-Tools, SQLite, pyqtgraph e Qt {version}, este sob a LGPL.</translation>
    </message>
    <message>
        <source>Busy</source>
        <extracomment>app/pages/costs/page.py</extracomment>
        <translation>Ocupação</translation>
    </message>
    <message>
        <source>By hand</source>
        <extracomment>app/pages/schedule/page.py</extracomment>
        <translation>À mão</translation>
    </message>
    <message>
        <source>By period</source>
        <extracomment>app/pages/plant/demand.py</extracomment>
        <translation>Por período</translation>
    </message>
    <message>
        <source>By periods</source>
        <extracomment>app/pages/plant/basics.py</extracomment>
        <translation>Por períodos</translation>
    </message>
    <message>
        <source>By the end of {period}, demand needs {needed} of the lines, which have {available}.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>Até o fim de {period}, a demanda exige {needed} das linhas, que dispõem de {available}.</translation>
    </message>
    <message>
        <source>CSV file (*.csv)</source>
        <extracomment>app/pages/orders/page.py</extracomment>
        <translation>Arquivo CSV (*.csv)</translation>
    </message>
    <message>
        <source>Calendar</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>Calendário</translation>
    </message>
    <message>
        <source>Calendar of</source>
        <extracomment>app/pages/plant/working_time.py</extracomment>
        <translation>Calendário de</translation>
    </message>
    <message>
        <source>Can we take this &amp;order?</source>
        <extracomment>app/pages/scenarios/feature.py</extracomment>
        <translation>Podemos aceitar este &amp;pedido?</translation>
    </message>
    <message>
        <source>Can we take this order?</source>
        <extracomment>app/pages/scenarios/page.py</extracomment>
        <translation>Podemos aceitar este pedido?</translation>
    </message>
    <message>
        <source>Cancel</source>
        <extracomment>app/widgets/messages.py</extracomment>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Cancelled in part: {orders}.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation>Cancelados em parte: {orders}.</translation>
    </message>
    <message>
        <source>Cancelled: {orders}.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation>Cancelados: {orders}.</translation>
    </message>
    <message>
        <source>Capacity?</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>Capacidade?</translation>
    </message>
    <message>
        <source>Carried over</source>
        <extracomment>app/pages/progress/repair_dialog.py</extracomment>
        <translation>O que passa adiante</translation>
    </message>
    <message>
        <source>Carry on: {hours} left after this</source>
        <extracomment>app/paper/sections/crew.py</extracomment>
        <translation>Continuar: depois restam {hours}</translation>
    </message>
    <message>
        <source>Change</source>
        <extracomment>solver/analysis/changes/market.py</extracomment>
        <translation>Variação</translation>
    </message>
    <message>
        <source>Change a pipe</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>Alterar tubulação</translation>
    </message>
    <message>
        <source>Change and solve</source>
        <extracomment>app/pages/scenarios/what_if_dialog.py</extracomment>
        <translation>Alterar e otimizar</translation>
    </message>
    <message>
        <source>Change horizon</source>
        <extracomment>app/widgets/grid/changes.py</extracomment>
        <translation>Alterar horizonte</translation>
    </message>
    <message>
        <source>Change lanes</source>
        <extracomment>app/pages/plant/molding/arrangements.py</extracomment>
        <translation>Alterar pistas</translation>
    </message>
    <message>
        <source>Change pattern</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Alterar padrão</translation>
    </message>
    <message>
        <source>Change product</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Alterar produto</translation>
    </message>
    <message>
        <source>Change product or pattern…</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Alterar produto ou padrão…</translation>
    </message>
    <message>
        <source>Change quantity</source>
        <extracomment>app/pages/schedule/board.py</extracomment>
        <translation>Alterar quantidade</translation>
    </message>
    <message>
        <source>Change the plant, solve it again, and compare.</source>
        <extracomment>app/commands/what_if.py</extracomment>
        <translation>Altera a fábrica, otimiza de novo e compara.</translation>
    </message>
    <message>
        <source>Change to</source>
        <extracomment>app/pages/plant/rule_dialog.py</extracomment>
        <translation>Troca para</translation>
    </message>
    <message>
        <source>Changed</source>
        <extracomment>db/updating/changes.py</extracomment>
        <translation>Alterado</translation>
    </message>
    <message>
        <source>Changeover</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Troca</translation>
    </message>
    <message>
        <source>Changeover from {start}</source>
        <extracomment>app/paper/sections/changes.py</extracomment>
        <translation>Troca a partir de {start}</translation>
    </message>
    <message>
        <source>Changeover hours</source>
        <extracomment>app/pages/schedule/run_rows.py</extracomment>
        <translation>Horas de troca</translation>
    </message>
    <message>
        <source>Changeover rules</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Regras de troca</translation>
    </message>
    <message>
        <source>Changeover rules that go with it: {count}</source>
        <extracomment>app/pages/plant/products.py</extracomment>
        <translation>Regras de troca excluídas com ele: {count}</translation>
    </message>
    <message>
        <source>Changeover time</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Tempo de troca</translation>
    </message>
    <message>
        <source>Changeover to {product}</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
        <translation>Troca para {product}</translation>
    </message>
    <message>
        <source>Changeover to {setup}</source>
        <extracomment>solver/analysis/rolling/handover.py</extracomment>
        <translation>Troca para {setup}</translation>
    </message>
    <message>
        <source>Changeover, {hours}</source>
        <extracomment>app/drawing/gantt/tips.py</extracomment>
        <translation>Troca, {hours}</translation>
    </message>
    <message>
        <source>Changeovers at once: a rule on the clock, otherwise a wish.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Trocas ao mesmo tempo: uma regra pelo relógio; caso contrário, uma preferência.</translation>
    </message>
    <message>
        <source>Changeovers of no time</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Trocas sem duração</translation>
    </message>
    <message>
        <source>Changeovers: {before} before, {after} after</source>
        <extracomment>app/pages/schedule/drag.py</extracomment>
        <translation>Trocas: {before} antes, {after} depois</translation>
    </message>
    <message>
        <source>Changes</source>
        <extracomment>app/pages/scenarios/what_if_dialog.py</extracomment>
        <translation>Alterações</translation>
    </message>
    <message>
        <source>Changes between them</source>
        <extracomment>app/pages/plant/molding/arrangements.py</extracomment>
        <translation>Trocas entre eles</translation>
    </message>
    <message>
        <source>Changes since issue {number}</source>
        <extracomment>app/paper/sections/changes.py</extracomment>
        <translation>Alterações desde a emissão {number}</translation>
    </message>
    <message>
        <source>Changes since the last issue</source>
        <extracomment>app/paper/choices.py</extracomment>
        <translation>Alterações desde a última emissão</translation>
    </message>
    <message>
        <source>Changes {line} over to {setup}</source>
        <extracomment>app/drawing/gantt/clock_rows.py</extracomment>
        <translation>Faz a troca de {line} para {setup}</translation>
    </message>
    <message>
        <source>Changes, as a list</source>
        <extracomment>app/pages/plant/molding/arrangements.py</extracomment>
        <translation>Trocas, em lista</translation>
    </message>
    <message>
        <source>Changes:</source>
        <extracomment>app/commands/spelling.py</extracomment>
        <translation>Alterações:</translation>
    </message>
    <message>
        <source>Changing one scenario never touches another. Hold Ctrl to select several to solve or compare.</source>
        <extracomment>app/pages/scenarios/listing.py</extracomment>
        <translation>Alterar um cenário nunca afeta outro. Segure Ctrl para selecionar vários e otimizá-los ou compará-los.</translation>
    </message>
    <message>
        <source>Changing over (h)</source>
        <extracomment>app/pages/costs/page.py</extracomment>
        <translation>Em troca (h)</translation>
    </message>
    <message>
        <source>Chart</source>
        <extracomment>app/pages/printing/images.py</extracomment>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Charts</source>
        <extracomment>app/pages/scenarios/compare/page.py</extracomment>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Check the faces and conveyors, and show what is mounted now.</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>Confira as faces e as esteiras e mostre o que está montado agora.</translation>
    </message>
    <message>
        <source>Check with the scheduler before you run it.</source>
        <extracomment>app/paper/page_frame.py</extracomment>
        <translation>Consulte o PCP antes de executá-lo.</translation>
    </message>
    <message>
        <source>Checking the plant…</source>
        <extracomment>app/pages/files/session.py</extracomment>
        <translation>Verificando a fábrica…</translation>
    </message>
    <message>
        <source>Choose its kind, then type or import its data.</source>
        <extracomment>app/pages/files/welcome.py</extracomment>
        <translation>Escolha o tipo e depois digite ou importe os dados.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <extracomment>app/pages/schedule/dialogs.py</extracomment>
        <translation>Escolher…</translation>
    </message>
    <message>
        <source>Clean</source>
        <extracomment>app/paper/sections/syrup.py</extracomment>
        <translation>Limpar</translation>
    </message>
    <message>
        <source>Clean and empty</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>Limpo e vazio</translation>
    </message>
    <message>
        <source>Cleaning for {syrup}</source>
        <extracomment>app/drawing/gantt/clock_rows.py</extracomment>
        <translation>Limpeza para {syrup}</translation>
    </message>
    <message>
        <source>Cleaning starts</source>
        <extracomment>app/paper/workbook.py</extracomment>
        <translation>Início da limpeza</translation>
    </message>
    <message>
        <source>Cleaning time</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Tempo de limpeza</translation>
    </message>
    <message>
        <source>Cleaning {time}</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>Limpeza {time}</translation>
    </message>
    <message>
        <source>Clear</source>
        <extracomment>app/widgets/grid/view.py</extracomment>
        <translation>Limpar</translation>
    </message>
    <message>
        <source>Click a day, or drag across some hours, to add overtime or downtime.</source>
        <extracomment>app/pages/plant/working_time.py</extracomment>
        <translation>Clique em um dia, ou arraste sobre algumas horas, para incluir hora extra ou parada.</translation>
    </message>
    <message>
        <source>Click a run to see its details, and drag it to move it.</source>
        <extracomment>app/pages/schedule/details.py</extracomment>
        <translation>Clique em um lote para ver os detalhes e arraste-o para movê-lo.</translation>
    </message>
    <message>
        <source>Close</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Closing</source>
        <extracomment>app/pages/stock/tables.py</extracomment>
        <translation>Final</translation>
    </message>
    <message>
        <source>Closing stock</source>
        <extracomment>app/pages/stock/tables.py</extracomment>
        <translation>Estoque final</translation>
    </message>
    <message>
        <source>Co&amp;mpare</source>
        <extracomment>app/pages/scenarios/feature.py</extracomment>
        <translation>Co&amp;mparar</translation>
    </message>
    <message>
        <source>Column</source>
        <extracomment>app/commands/compare.py</extracomment>
        <translation>Coluna</translation>
    </message>
    <message>
        <source>Columns gone: {columns}.</source>
        <extracomment>db/refreshing/refresh.py</extracomment>
        <translation>Colunas que saíram: {columns}.</translation>
    </message>
    <message>
        <source>Columns left out: {columns}.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation>Colunas ignoradas: {columns}.</translation>
    </message>
    <message>
        <source>Columns of a matrix that are hidden.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>Colunas ocultas de uma matriz.</translation>
    </message>
    <message>
        <source>Columns of the file</source>
        <extracomment>app/widgets/sheets/matching.py</extracomment>
        <translation>Colunas do arquivo</translation>
    </message>
    <message>
        <source>Comes from</source>
        <extracomment>app/paper/sections/dies.py</extracomment>
        <translation>Vem de</translation>
    </message>
    <message>
        <source>Compare</source>
        <extracomment>app/pages/scenarios/compare/chooser.py</extracomment>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Comparison</source>
        <extracomment>app/pages/scenarios/compare/page.py</extracomment>
        <translation>Comparação</translation>
    </message>
    <message>
        <source>Complete on</source>
        <extracomment>app/paper/sections/overview.py</extracomment>
        <translation>Completo em</translation>
    </message>
    <message>
        <source>Contents</source>
        <extracomment>app/pages/help/manual.py</extracomment>
        <translation>Sumário</translation>
    </message>
    <message>
        <source>Copied from</source>
        <extracomment>app/commands/scenarios.py</extracomment>
        <translation>Copiado de</translation>
    </message>
    <message>
        <source>Copy</source>
        <extracomment>app/widgets/grid/view.py</extracomment>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copy a scenario</source>
        <extracomment>app/pages/scenarios/scenarios.py</extracomment>
        <translation>Copiar um cenário</translation>
    </message>
    <message>
        <source>Copy as a new scenario</source>
        <extracomment>app/pages/scenarios/scenarios.py</extracomment>
        <translation>Copiar como novo cenário</translation>
    </message>
    <message>
        <source>Copy the scenario under this name.</source>
        <extracomment>app/commands/scenarios.py</extracomment>
        <translation>Copia o cenário com este nome.</translation>
    </message>
    <message>
        <source>Copy…</source>
        <extracomment>app/pages/scenarios/listing.py</extracomment>
        <translation>Copiar…</translation>
    </message>
    <message>
        <source>Cost with own cost</source>
        <extracomment>solver/analysis/compare/figures.py</extracomment>
        <translation>Custo com o custo próprio</translation>
    </message>
    <message>
        <source>Costs</source>
        <extracomment>app/pages/costs/feature.py</extracomment>
        <translation>Custos</translation>
    </message>
    <message>
        <source>Costs by kind</source>
        <extracomment>app/pages/costs/page.py</extracomment>
        <translation>Custos por tipo</translation>
    </message>
    <message>
        <source>Costs {amount}</source>
        <extracomment>app/pages/schedule/run_text.py</extracomment>
        <translation>Custa {amount}</translation>
    </message>
    <message>
        <source>Counted</source>
        <extracomment>app/pages/progress/roll_dialog.py</extracomment>
        <translation>Contado</translation>
    </message>
    <message>
        <source>Counted from 1 at the horizon&apos;s start. Default: 1.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Contada a partir de 1, no início do horizonte. Padrão: 1.</translation>
    </message>
    <message>
        <source>Counted in the same way.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation>Contado da mesma forma.</translation>
    </message>
    <message>
        <source>Covered</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation>Atendido em</translation>
    </message>
    <message>
        <source>Covered by</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation>Atendido por</translation>
    </message>
    <message>
        <source>Create</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Criar</translation>
    </message>
    <message>
        <source>Crew</source>
        <extracomment>app/drawing/gantt/clock_rows.py</extracomment>
        <translation>Equipe</translation>
    </message>
    <message>
        <source>Crew hours ran out</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Faltaram horas da equipe</translation>
    </message>
    <message>
        <source>Crew shifts</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Turnos da equipe</translation>
    </message>
    <message>
        <source>Crews: {count}.</source>
        <extracomment>app/paper/sections/crew.py</extracomment>
        <translation>Equipes: {count}.</translation>
    </message>
    <message>
        <source>Current plan</source>
        <extracomment>app/pages/printing/form.py</extracomment>
        <translation>Plano atual</translation>
    </message>
    <message>
        <source>Current week (0)</source>
        <extracomment>app/pages/schedule/page.py</extracomment>
        <translation>Semana atual (0)</translation>
    </message>
    <message>
        <source>Cut</source>
        <extracomment>app/widgets/grid/view.py</extracomment>
        <translation>Recortar</translation>
    </message>
    <message>
        <source>Cut a period into days, and solve again.</source>
        <extracomment>app/commands/days.py</extracomment>
        <translation>Divide um período em dias e otimiza de novo.</translation>
    </message>
    <message>
        <source>Dates far from the horizon, or half swapped by Excel.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>Datas longe do horizonte, ou em parte invertidas pelo Excel.</translation>
    </message>
    <message>
        <source>Day first</source>
        <extracomment>db/sheets/conventions.py</extracomment>
        <translation>Dia primeiro</translation>
    </message>
    <message>
        <source>Days of stock need firm demand for the product at the site.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>Dias de estoque exigem demanda firme do produto no local.</translation>
    </message>
    <message>
        <source>Days: Mon-Fri, or Sat, Sun</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation>Dias: seg-sex, ou sáb, dom</translation>
    </message>
    <message>
        <source>Decimal comma</source>
        <extracomment>db/sheets/conventions.py</extracomment>
        <translation>Vírgula decimal</translation>
    </message>
    <message>
        <source>Decimal point</source>
        <extracomment>db/sheets/conventions.py</extracomment>
        <translation>Ponto decimal</translation>
    </message>
    <message>
        <source>Default: A4.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Padrão: A4.</translation>
    </message>
    <message>
        <source>Delete</source>
        <extracomment>app/pages/plant/products.py</extracomment>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Delete from {table}</source>
        <extracomment>app/widgets/grid/changes.py</extracomment>
        <translation>Excluir de {table}</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <extracomment>app/widgets/grid/panel.py</extracomment>
        <translation>Excluir registros</translation>
    </message>
    <message>
        <source>Delete the scenario that --scenario names, with its kept plans.</source>
        <extracomment>app/commands/scenarios.py</extracomment>
        <translation>Exclui o cenário indicado em --scenario, com seus planos guardados.</translation>
    </message>
    <message>
        <source>Delete {count} rows?</source>
        <extracomment>app/widgets/grid/changes.py</extracomment>
        <translation>Excluir {count} registros?</translation>
    </message>
    <message>
        <source>Delete {names}?</source>
        <extracomment>app/pages/plant/products.py</extracomment>
        <translation>Excluir {names}?</translation>
    </message>
    <message>
        <source>Delete “{name}”</source>
        <extracomment>app/pages/scenarios/scenarios.py</extracomment>
        <translation>Excluir “{name}”</translation>
    </message>
    <message>
        <source>Delete “{name}”?</source>
        <extracomment>app/pages/scenarios/scenarios.py</extracomment>
        <translation>Excluir “{name}”?</translation>
    </message>
    <message>
        <source>Delivered</source>
        <extracomment>app/paper/sections/stock.py</extracomment>
        <translation>Entregue</translation>
    </message>
    <message>
        <source>Demand cannot be negative.</source>
        <extracomment>app/pages/plant/demand.py</extracomment>
        <translation>A demanda não pode ser negativa.</translation>
    </message>
    <message>
        <source>Details</source>
        <extracomment>app/pages/importing/refreshing.py</extracomment>
        <translation>Detalhes</translation>
    </message>
    <message>
        <source>Die changes</source>
        <extracomment>app/paper/choices.py</extracomment>
        <translation>Trocas de matriz</translation>
    </message>
    <message>
        <source>Die changes: {site}</source>
        <extracomment>app/paper/sections/dies.py</extracomment>
        <translation>Trocas de matriz: {site}</translation>
    </message>
    <message>
        <source>Die {number}</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Matriz {number}</translation>
    </message>
    <message>
        <source>Dies</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>Matrizes</translation>
    </message>
    <message>
        <source>Dies ran out</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Faltaram matrizes</translation>
    </message>
    <message>
        <source>Difference</source>
        <extracomment>app/pages/scenarios/compare/tables.py</extracomment>
        <translation>Diferença</translation>
    </message>
    <message>
        <source>Discard it</source>
        <extracomment>app/pages/files/recovery.py</extracomment>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Don&apos;t save</source>
        <extracomment>app/pages/files/session.py</extracomment>
        <translation>Não salvar</translation>
    </message>
    <message>
        <source>Done</source>
        <extracomment>app/paper/sections/molds.py</extracomment>
        <translation>Concluído</translation>
    </message>
    <message>
        <source>Double-click a row, or press Enter on it, to go there.</source>
        <extracomment>app/pages/stock/leads.py</extracomment>
        <translation>Clique duas vezes em uma linha, ou pressione Enter, para ir até lá.</translation>
    </message>
    <message>
        <source>Doubtful entries in {place}</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Valores duvidosos em {place}</translation>
    </message>
    <message>
        <source>Down &amp;from</source>
        <extracomment>app/pages/progress/breakdown_dialog.py</extracomment>
        <translation>Parada &amp;desde</translation>
    </message>
    <message>
        <source>Downtime: {stretch}</source>
        <extracomment>app/drawing/gantt/tips.py</extracomment>
        <translation>Parada: {stretch}</translation>
    </message>
    <message>
        <source>Drag a lane to move it, or its right edge to resize it. Right-click to remove it.</source>
        <extracomment>app/pages/plant/molding/arrangements.py</extracomment>
        <translation>Arraste uma pista para movê-la, ou sua borda direita para mudar a largura. Para removê-la, use o botão direito.</translation>
    </message>
    <message>
        <source>Drag a run to move it, or its edge to change its quantity. Right-click for more.</source>
        <extracomment>app/pages/schedule/notices.py</extracomment>
        <translation>Arraste um lote para movê-lo, ou sua borda para mudar a quantidade. Mais opções no botão direito.</translation>
    </message>
    <message>
        <source>Draw per unit</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>Consumo por unidade</translation>
    </message>
    <message>
        <source>Dropped</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>Cancelado</translation>
    </message>
    <message>
        <source>Due after the horizon, and left out of the plan and the total</source>
        <extracomment>app/pages/plant/demand.py</extracomment>
        <translation>Com prazo após o horizonte; fica fora do plano e do total</translation>
    </message>
    <message>
        <source>Due after the horizon, which ends on {day}, and so left out of the plan. Rows like this: {count}.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>O prazo é posterior ao horizonte, que termina em {day}, por isso fica fora do plano. Registros assim: {count}.</translation>
    </message>
    <message>
        <source>Due before the horizon starts on {day}, so counted in its first period. Rows like this: {count}.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>O prazo é anterior ao horizonte, que começa em {day}, por isso conta no primeiro período. Registros assim: {count}.</translation>
    </message>
    <message>
        <source>Due before the horizon starts on {day}, so overdue from the start. Rows like this: {count}.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>Prazo anterior ao início do horizonte, em {day}; portanto, vencido desde o início. Registros assim: {count}.</translation>
    </message>
    <message>
        <source>Due just after the last column</source>
        <extracomment>db/sheets/matrices.py</extracomment>
        <translation>Vence logo após a última coluna</translation>
    </message>
    <message>
        <source>Due on {due}, after the plan ends. It is planned once the horizon reaches that far.</source>
        <extracomment>app/pages/orders/details.py</extracomment>
        <translation>Tem prazo em {due}, depois do fim do plano. Será planejado quando o horizonte chegar até lá.</translation>
    </message>
    <message>
        <source>Due on {due}, and there in time.</source>
        <extracomment>app/pages/orders/details.py</extracomment>
        <translation>Tem prazo em {due} e fica pronto a tempo.</translation>
    </message>
    <message>
        <source>Due on {due}, but not complete until {ready}, although the total for {period} is met.</source>
        <extracomment>app/pages/orders/details.py</extracomment>
        <translation>Tem prazo em {due}, mas só fica completo em {ready}, embora o total de {period} seja atendido.</translation>
    </message>
    <message>
        <source>Due on {due}. {late} units miss that, and it is complete on {ready}.</source>
        <extracomment>app/pages/orders/details.py</extracomment>
        <translation>Prazo: {due}. {late} unidades perdem o prazo, e o pedido fica completo em {ready}.</translation>
    </message>
    <message>
        <source>Due on {due}. {late} units miss {period}, and it is complete on {ready}.</source>
        <extracomment>app/pages/orders/details.py</extracomment>
        <translation>Tem prazo em {due}. Faltam {late} unidades em {period}, e fica completo em {ready}.</translation>
    </message>
    <message>
        <source>Due on {due}. {missing} units are still missing when the plan ends.</source>
        <extracomment>app/pages/orders/details.py</extracomment>
        <translation>Tem prazo em {due}. Ainda faltam {missing} unidades no fim do plano.</translation>
    </message>
    <message>
        <source>Due or start</source>
        <extracomment>app/pages/stock/leads.py</extracomment>
        <translation>Prazo ou início</translation>
    </message>
    <message>
        <source>Each batch must be ready by the first time, and its tank is free from the second.</source>
        <extracomment>app/paper/sections/syrup.py</extracomment>
        <translation>Cada batelada deve estar pronta no primeiro horário; o tanque fica livre a partir do segundo.</translation>
    </message>
    <message>
        <source>Each batch of syrup will have to be used on one day.</source>
        <extracomment>solver/analysis/days/splitting.py</extracomment>
        <translation>Cada batelada de xarope terá de ser usada em um só dia.</translation>
    </message>
    <message>
        <source>Each row holds only for the lines ticked: {names}.</source>
        <extracomment>db/sheets/calendars.py</extracomment>
        <translation>Cada registro vale só para as linhas marcadas: {names}.</translation>
    </message>
    <message>
        <source>Each week was read as a stop for all of that week.</source>
        <extracomment>db/sheets/shutdowns.py</extracomment>
        <translation>Cada semana foi lida como uma parada durante a semana inteira.</translation>
    </message>
    <message>
        <source>Edit settings</source>
        <extracomment>app/pages/plant/basics.py</extracomment>
        <translation>Editar configurações</translation>
    </message>
    <message>
        <source>Edit the order</source>
        <extracomment>app/pages/orders/details.py</extracomment>
        <translation>Editar o pedido</translation>
    </message>
    <message>
        <source>Edit {table}</source>
        <extracomment>app/widgets/grid/cells.py</extracomment>
        <translation>Editar {table}</translation>
    </message>
    <message>
        <source>Entries to mend in {place}</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Valores a corrigir em {place}</translation>
    </message>
    <message>
        <source>Error</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Erro</translation>
    </message>
    <message>
        <source>Every line needs the same headings, with none hidden. Or give each product and line a row.</source>
        <extracomment>db/sheets/tiers.py</extracomment>
        <translation>Todas as linhas de produção precisam dos mesmos cabeçalhos, sem nenhum oculto. Ou use uma linha da planilha para cada produto e linha de produção.</translation>
    </message>
    <message>
        <source>Every page will say so.</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>Todas as páginas trarão esse aviso.</translation>
    </message>
    <message>
        <source>Every run is named under “Day by day”.</source>
        <extracomment>app/paper/sections/chart.py</extracomment>
        <translation>Cada lote aparece em “Dia a dia”.</translation>
    </message>
    <message>
        <source>Every scenario has a plan that is up to date.</source>
        <extracomment>app/pages/scenarios/scenarios.py</extracomment>
        <translation>Todos os cenários têm um plano atualizado.</translation>
    </message>
    <message>
        <source>Examples, to give as PLANT or FILE:</source>
        <extracomment>app/cli.py</extracomment>
        <translation>Exemplos, para usar como PLANT ou FILE:</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <extracomment>app/pages/importing/exporting.py</extracomment>
        <translation>Planilha do Excel (*.xlsx)</translation>
    </message>
    <message>
        <source>Exit status: 0 when all is well, 1 when the plan breaks a rule, 2 for input that cannot be used.</source>
        <extracomment>app/cli.py</extracomment>
        <translation>Código de saída: 0 se está tudo certo, 1 se o plano descumpre uma regra, 2 se a entrada não pode ser usada.</translation>
    </message>
    <message>
        <source>Expected</source>
        <extracomment>app/pages/progress/roll_dialog.py</extracomment>
        <translation>Previsto</translation>
    </message>
    <message>
        <source>Export</source>
        <extracomment>app/pages/scenarios/exporting.py</extracomment>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Export plan</source>
        <extracomment>app/pages/printing/feature.py</extracomment>
        <translation>Exportar plano</translation>
    </message>
    <message>
        <source>Export the orders</source>
        <extracomment>app/pages/orders/page.py</extracomment>
        <translation>Exportar os pedidos</translation>
    </message>
    <message>
        <source>Export the plan</source>
        <extracomment>app/pages/files/exchange.py</extracomment>
        <translation>Exportar o plano</translation>
    </message>
    <message>
        <source>Export the plan as JSON…</source>
        <extracomment>app/pages/files/feature.py</extracomment>
        <translation>Exportar o plano em JSON…</translation>
    </message>
    <message>
        <source>Export the plan as a &amp;workbook…</source>
        <extracomment>app/pages/printing/feature.py</extracomment>
        <translation>Exportar o plano como p&amp;lanilha…</translation>
    </message>
    <message>
        <source>Export the plant</source>
        <extracomment>app/pages/files/exchange.py</extracomment>
        <translation>Exportar a fábrica</translation>
    </message>
    <message>
        <source>Export…</source>
        <extracomment>app/pages/orders/page.py</extracomment>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Extra sales</source>
        <extracomment>app/pages/stock/tables.py</extracomment>
        <translation>Vendas extras</translation>
    </message>
    <message>
        <source>Extra sales in the plan</source>
        <extracomment>app/widgets/grid/changes.py</extracomment>
        <translation>Vendas extras no plano</translation>
    </message>
    <message>
        <source>Extra shift {days} {start}–{end}</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>Turno extra {days} {start}–{end}</translation>
    </message>
    <message>
        <source>Face</source>
        <extracomment>app/paper/sections/molds.py</extracomment>
        <translation>Face</translation>
    </message>
    <message>
        <source>Face by face</source>
        <extracomment>app/paper/sections/molds.py</extracomment>
        <translation>Face por face</translation>
    </message>
    <message>
        <source>Face {number}</source>
        <extracomment>app/paper/sections/molds.py</extracomment>
        <translation>Face {number}</translation>
    </message>
    <message>
        <source>Faces and conveyors</source>
        <extracomment>app/pages/plant/molding/machines.py</extracomment>
        <translation>Faces e esteiras</translation>
    </message>
    <message>
        <source>Faces and lanes</source>
        <extracomment>app/drawing/molding/pattern_canvas.py</extracomment>
        <translation>Faces e pistas</translation>
    </message>
    <message>
        <source>Fewer pages</source>
        <extracomment>app/shell/pages.py</extracomment>
        <translation>Menos páginas</translation>
    </message>
    <message>
        <source>Figures</source>
        <extracomment>app/pages/scenarios/compare/page.py</extracomment>
        <translation>Indicadores</translation>
    </message>
    <message>
        <source>Figures in “{unit}” cannot be converted. Convert them in the sheet.</source>
        <extracomment>db/sheets/converting.py</extracomment>
        <translation>Não é possível converter valores em “{unit}”. Converta-os na planilha.</translation>
    </message>
    <message>
        <source>Files that you open or save will be listed here.</source>
        <extracomment>app/pages/files/welcome.py</extracomment>
        <translation>Os arquivos que você abrir ou salvar aparecerão aqui.</translation>
    </message>
    <message>
        <source>Fill down</source>
        <extracomment>app/widgets/grid/view.py</extracomment>
        <translation>Preencher para baixo</translation>
    </message>
    <message>
        <source>Filled in before, but blank in this sheet: {columns}.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation>Preenchidas antes, mas em branco nesta planilha: {columns}.</translation>
    </message>
    <message>
        <source>Filler {number}</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Envasadora {number}</translation>
    </message>
    <message>
        <source>Fillers that draw syrup from tanks</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Envasadoras que puxam xarope de tanques</translation>
    </message>
    <message>
        <source>Filter</source>
        <extracomment>app/widgets/grid/panel.py</extracomment>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>Find</source>
        <extracomment>app/pages/orders/page.py</extracomment>
        <translation>Localizar</translation>
    </message>
    <message>
        <source>Find a plan, and print its schedule and costs.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation>Encontra um plano e mostra sua programação e seus custos.</translation>
    </message>
    <message>
        <source>Find a product, order or customer (Ctrl+F)</source>
        <extracomment>app/pages/schedule/find_bar.py</extracomment>
        <translation>Localizar produto, pedido ou cliente (Ctrl+F)</translation>
    </message>
    <message>
        <source>Find the earliest delivery</source>
        <extracomment>app/pages/scenarios/promise.py</extracomment>
        <translation>Encontrar a entrega mais próxima</translation>
    </message>
    <message>
        <source>Finding out why…</source>
        <extracomment>app/pages/orders/page.py</extracomment>
        <translation>Apurando o motivo…</translation>
    </message>
    <message>
        <source>Finishing the run of {product}</source>
        <extracomment>solver/analysis/rolling/handover.py</extracomment>
        <translation>Término do lote de {product}</translation>
    </message>
    <message>
        <source>Firm</source>
        <extracomment>app/pages/plant/flexibility.py</extracomment>
        <translation>Firme</translation>
    </message>
    <message>
        <source>First add molds, products that use them, and an arrangement of lanes.</source>
        <extracomment>app/pages/plant/molding/machines.py</extracomment>
        <translation>Cadastre primeiro os moldes, os produtos que os usam e um arranjo de pistas.</translation>
    </message>
    <message>
        <source>First fill in the pages under Plant.</source>
        <extracomment>app/shell/status/worth.py</extracomment>
        <translation>Preencha primeiro as páginas de Fábrica.</translation>
    </message>
    <message>
        <source>First order</source>
        <extracomment>app/pages/schedule/run_rows.py</extracomment>
        <translation>Primeiro pedido</translation>
    </message>
    <message>
        <source>Flexibility</source>
        <extracomment>app/pages/plant/demand.py</extracomment>
        <translation>Flexibilidade</translation>
    </message>
    <message>
        <source>Fold or unfold all tanks</source>
        <extracomment>app/pages/schedule/view_menus.py</extracomment>
        <translation>Recolher ou expandir todos os tanques</translation>
    </message>
    <message>
        <source>Fold sites and tanks (R)</source>
        <extracomment>app/pages/schedule/view_menus.py</extracomment>
        <translation>Recolher locais e tanques (R)</translation>
    </message>
    <message>
        <source>Folder of CSV files (*.csv)</source>
        <extracomment>app/pages/importing/exporting.py</extracomment>
        <translation>Pasta de arquivos CSV (*.csv)</translation>
    </message>
    <message>
        <source>Follow the clock</source>
        <extracomment>app/shell/status/now_strip.py</extracomment>
        <translation>Seguir o relógio</translation>
    </message>
    <message>
        <source>For a lead time that is no whole number of periods.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>Para um tempo de trânsito que não é um número inteiro de períodos.</translation>
    </message>
    <message>
        <source>For demand due at least this far into the horizon.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Para a demanda com prazo a pelo menos este tempo do início do horizonte.</translation>
    </message>
    <message>
        <source>For each product, write down the good pieces and the scrap.</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
        <translation>Anote as peças boas e o refugo de cada produto.</translation>
    </message>
    <message>
        <source>For each unit below the minimum at a period&apos;s end. Blank: never below it.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Por unidade abaixo do mínimo no fim de um período. Em branco: nunca abaixo dele.</translation>
    </message>
    <message>
        <source>For example: 1 3 5.</source>
        <extracomment>app/widgets/grid/rows.py</extracomment>
        <translation>Por exemplo: 1 3 5.</translation>
    </message>
    <message>
        <source>For example: 250 250 250.</source>
        <extracomment>app/widgets/grid/rows.py</extracomment>
        <translation>Por exemplo: 250 250 250.</translation>
    </message>
    <message>
        <source>For example: A; A; B | A; B; B.</source>
        <extracomment>app/widgets/grid/rows.py</extracomment>
        <translation>Por exemplo: A; A; B | A; B; B.</translation>
    </message>
    <message>
        <source>For example: A; A; B.</source>
        <extracomment>app/widgets/grid/rows.py</extracomment>
        <translation>Por exemplo: A; A; B.</translation>
    </message>
    <message>
        <source>For example: Mon-Fri.</source>
        <extracomment>app/widgets/grid/rows.py</extracomment>
        <translation>Por exemplo: seg-sex.</translation>
    </message>
    <message>
        <source>For most output no cost counts, so only a hard minimum binds: clear its shortfall cost.</source>
        <extracomment>app/pages/plant/stock.py</extracomment>
        <translation>Para a maior produção nenhum custo conta, por isso só um mínimo rígido vale: apague o custo abaixo do mínimo.</translation>
    </message>
    <message>
        <source>For no order</source>
        <extracomment>app/drawing/gantt/coloring.py</extracomment>
        <translation>Sem pedido</translation>
    </message>
    <message>
        <source>For no order: {units}</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
        <translation>Sem pedido: {units}</translation>
    </message>
    <message>
        <source>For the floor; it is printed</source>
        <extracomment>app/pages/schedule/details.py</extracomment>
        <translation>Para a produção; sai impressa</translation>
    </message>
    <message>
        <source>For the other commands: lotwright --help</source>
        <extracomment>app/commands/window.py</extracomment>
        <translation>Para os outros comandos: lotwright --help</translation>
    </message>
    <message>
        <source>For these orders</source>
        <extracomment>app/paper/workbook.py</extracomment>
        <translation>Para estes pedidos</translation>
    </message>
    <message>
        <source>For these runs</source>
        <extracomment>app/paper/sections/syrup.py</extracomment>
        <translation>Para estes lotes</translation>
    </message>
    <message>
        <source>Forecast</source>
        <extracomment>db/refreshing/effect.py</extracomment>
        <translation>Previsão</translation>
    </message>
    <message>
        <source>Freeze</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Congelar</translation>
    </message>
    <message>
        <source>Freeze everything before…</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Congelar tudo antes de…</translation>
    </message>
    <message>
        <source>Fri</source>
        <extracomment>db/sheets/lists.py</extracomment>
        <translation>sex</translation>
    </message>
    <message>
        <source>From &amp;sheet</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>Da &amp;aba</translation>
    </message>
    <message>
        <source>From a bare machine</source>
        <extracomment>app/pages/schedule/run_text.py</extracomment>
        <translation>A partir da máquina sem moldes</translation>
    </message>
    <message>
        <source>From a batch&apos;s start until it is ready, on the clock.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Do início de uma batelada até ficar pronta, pelo relógio.</translation>
    </message>
    <message>
        <source>From a clean line</source>
        <extracomment>app/pages/schedule/run_text.py</extracomment>
        <translation>A partir da linha limpa</translation>
    </message>
    <message>
        <source>From a clean line to {after}.</source>
        <extracomment>app/pages/plant/changeovers.py</extracomment>
        <translation>De linha limpa para {after}.</translation>
    </message>
    <message>
        <source>From and to</source>
        <extracomment>app/pages/plant/changeovers.py</extracomment>
        <translation>De e para</translation>
    </message>
    <message>
        <source>From noon</source>
        <extracomment>db/sheets/part_days.py</extracomment>
        <translation>A partir do meio-dia</translation>
    </message>
    <message>
        <source>From one value to the next.</source>
        <extracomment>app/commands/sweep.py</extracomment>
        <translation>De um valor para o seguinte.</translation>
    </message>
    <message>
        <source>From the row, to the column</source>
        <extracomment>app/pages/plant/changeovers.py</extracomment>
        <translation>Do item à esquerda para o do alto</translation>
    </message>
    <message>
        <source>From this hour</source>
        <extracomment>db/sheets/part_days.py</extracomment>
        <translation>A partir desta hora</translation>
    </message>
    <message>
        <source>From {before} to {after}.</source>
        <extracomment>app/pages/plant/changeovers.py</extracomment>
        <translation>De {before} para {after}.</translation>
    </message>
    <message>
        <source>From {setup}</source>
        <extracomment>app/pages/schedule/run_text.py</extracomment>
        <translation>A partir de {setup}</translation>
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
        <extracomment>app/paper/sections/molds.py</extracomment>
        <translation>De {start} a {end}: {hours} de trabalho. Moldes a retirar: {off}. Moldes a montar: {on}.</translation>
    </message>
    <message>
        <source>From {start} until {end}</source>
        <extracomment>app/pages/plant/demand.py</extracomment>
        <translation>De {start} até {end}</translation>
    </message>
    <message>
        <source>From {start}, changeovers on {lines} would need {used} crews at once; {name} has {owned}.</source>
        <extracomment>solver/plan/equipment.py</extracomment>
        <translation>A partir de {start}, as trocas em {lines} precisariam de {used} equipes ao mesmo tempo; {name} tem {owned}.</translation>
    </message>
    <message>
        <source>From {start}, {line} draws {litres} litres of {syrup} that no batch supplies.</source>
        <extracomment>solver/plan/feeds.py</extracomment>
        <translation>A partir de {start}, {line} consome {litres} litros de {syrup} que nenhuma batelada fornece.</translation>
    </message>
    <message>
        <source>From {start}, {line} would draw {syrup} from two batches at once.</source>
        <extracomment>solver/plan/feeds.py</extracomment>
        <translation>A partir de {start}, {line} consumiria {syrup} de duas bateladas ao mesmo tempo.</translation>
    </message>
    <message>
        <source>From: description</source>
        <extracomment>app/paper/workbook.py</extracomment>
        <translation>De: descrição</translation>
    </message>
    <message>
        <source>From: {setup}</source>
        <extracomment>app/paper/sections/crew.py</extracomment>
        <translation>De: {setup}</translation>
    </message>
    <message>
        <source>Frozen</source>
        <extracomment>app/drawing/gantt/chart.py</extracomment>
        <translation>Congelado</translation>
    </message>
    <message>
        <source>Give a line a face width to make it a molding machine.</source>
        <extracomment>app/pages/plant/molding/machines.py</extracomment>
        <translation>Informe a largura da face de uma linha para torná-la uma moldadora.</translation>
    </message>
    <message>
        <source>Give each product its number of molds, as in 20 Tray A + 4 Tray B.</source>
        <extracomment>db/sheets/patterns.py</extracomment>
        <translation>Informe o número de moldes de cada produto, como em 20 Bandeja A + 4 Bandeja B.</translation>
    </message>
    <message>
        <source>Give each tank its capacity, and list the syrups.</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>Informe a capacidade de cada tanque e liste os xaropes.</translation>
    </message>
    <message>
        <source>Give the file a name that ends in .pdf or .xlsx.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Dê ao arquivo um nome terminado em .pdf ou .xlsx.</translation>
    </message>
    <message>
        <source>Give the machine a conveyor, with its width and the faces that feed it.</source>
        <extracomment>app/pages/plant/molding/machines.py</extracomment>
        <translation>Cadastre uma esteira para a máquina, com a largura e as faces que a alimentam.</translation>
    </message>
    <message>
        <source>Give the product its name first.</source>
        <extracomment>app/pages/plant/products.py</extracomment>
        <translation>Dê primeiro o nome do produto.</translation>
    </message>
    <message>
        <source>Give the scenario this name.</source>
        <extracomment>app/commands/scenarios.py</extracomment>
        <translation>Dá este nome ao cenário.</translation>
    </message>
    <message>
        <source>Go ahead even if other tables use names that the sheet no longer has.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation>Prossegue mesmo que outras tabelas usem nomes que a planilha não tem mais.</translation>
    </message>
    <message>
        <source>Go on</source>
        <extracomment>app/pages/files/safety_net.py</extracomment>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>Gone</source>
        <extracomment>db/updating/changes.py</extracomment>
        <translation>Removido</translation>
    </message>
    <message>
        <source>Good</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
        <translation>Boas</translation>
    </message>
    <message>
        <source>Good pieces</source>
        <extracomment>app/pages/progress/made.py</extracomment>
        <translation>Peças boas</translation>
    </message>
    <message>
        <source>Good pieces; for a structure, rotations.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation>Peças boas; para uma estrutura, rotações.</translation>
    </message>
    <message>
        <source>Goods sent or sold that are not there</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Produtos enviados ou vendidos sem estoque</translation>
    </message>
    <message>
        <source>Guide</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation>Guia</translation>
    </message>
    <message>
        <source>Half-hour grids</source>
        <extracomment>app/paper/choices.py</extracomment>
        <translation>Quadros de meia em meia hora</translation>
    </message>
    <message>
        <source>Hard minimum</source>
        <extracomment>app/pages/plant/stock.py</extracomment>
        <translation>Mínimo rígido</translation>
    </message>
    <message>
        <source>Has a note</source>
        <extracomment>app/drawing/gantt/legend.py</extracomment>
        <translation>Tem observação</translation>
    </message>
    <message>
        <source>High</source>
        <extracomment>app/pages/plant/priorities.py</extracomment>
        <translation>Alta</translation>
    </message>
    <message>
        <source>Holding and late costs</source>
        <extracomment>app/pages/plant/basics.py</extracomment>
        <translation>Custos de estoque e atraso</translation>
    </message>
    <message>
        <source>Holds now</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Contém agora</translation>
    </message>
    <message>
        <source>Horizon</source>
        <extracomment>app/pages/plant/basics.py</extracomment>
        <translation>Horizonte</translation>
    </message>
    <message>
        <source>Hours available</source>
        <extracomment>app/pages/plant/demand.py</extracomment>
        <translation>Horas disponíveis</translation>
    </message>
    <message>
        <source>Hours late</source>
        <extracomment>app/paper/order_words.py</extracomment>
        <translation>Horas de atraso</translation>
    </message>
    <message>
        <source>Hours of each line</source>
        <extracomment>app/pages/costs/page.py</extracomment>
        <translation>Horas de cada linha</translation>
    </message>
    <message>
        <source>Hours required</source>
        <extracomment>app/pages/plant/demand.py</extracomment>
        <translation>Horas necessárias</translation>
    </message>
    <message>
        <source>How far demand that lies well ahead may be missed or exceeded.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Quanto se pode entregar a menos ou a mais da demanda mais distante.</translation>
    </message>
    <message>
        <source>How long a ready batch may be drawn, on the clock. Blank: no limit.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Por quanto tempo uma batelada pronta pode ser consumida, pelo relógio. Em branco: sem limite.</translation>
    </message>
    <message>
        <source>How many of the plant&apos;s units a box or a pallet is.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>Quantas unidades da fábrica há em uma caixa ou um palete.</translation>
    </message>
    <message>
        <source>How should this be read?</source>
        <extracomment>app/widgets/sheets/questions.py</extracomment>
        <translation>Como isto deve ser lido?</translation>
    </message>
    <message>
        <source>Ice cream and foods</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Sorvetes e alimentos</translation>
    </message>
    <message>
        <source>Idle</source>
        <extracomment>app/drawing/gantt/clock_rows.py</extracomment>
        <translation>Ociosa</translation>
    </message>
    <message>
        <source>Idle (h)</source>
        <extracomment>app/pages/costs/page.py</extracomment>
        <translation>Ociosa (h)</translation>
    </message>
    <message>
        <source>Idle time before {end}: {idle}. That is too little: {units} units take {needed}.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation>Tempo ocioso antes de {end}: {idle}. É pouco: {units} unidades levam {needed}.</translation>
    </message>
    <message>
        <source>Idle time before {end}: {idle}. {units} units take {needed}, but with the changeovers that they need, no place was found where they fit.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation>Tempo ocioso antes de {end}: {idle}. {units} unidades levam {needed}, mas, com as trocas que exigem, não foi encontrado lugar em que caibam.</translation>
    </message>
    <message>
        <source>Idle: the next run is planned for later</source>
        <extracomment>solver/plan/waits.py</extracomment>
        <translation>Ociosa: o próximo lote está planejado para mais tarde</translation>
    </message>
    <message>
        <source>If a line was changed over all the same, name it with --changed-over.</source>
        <extracomment>app/commands/roll.py</extracomment>
        <translation>Se a troca foi feita mesmo assim, indique a linha com --changed-over.</translation>
    </message>
    <message>
        <source>Import</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Import a sheet</source>
        <extracomment>app/widgets/file_dialogs.py</extracomment>
        <translation>Importar uma planilha</translation>
    </message>
    <message>
        <source>Import a who&amp;le plant…</source>
        <extracomment>app/pages/importing/feature.py</extracomment>
        <translation>Importar uma fábrica in&amp;teira…</translation>
    </message>
    <message>
        <source>Import it once, to answer that.</source>
        <extracomment>db/refreshing/refresh.py</extracomment>
        <translation>Importe o arquivo uma vez, para responder a isso.</translation>
    </message>
    <message>
        <source>Import it once, to see how it is read.</source>
        <extracomment>db/refreshing/refresh.py</extracomment>
        <translation>Importe o arquivo uma vez, para ver como ele é lido.</translation>
    </message>
    <message>
        <source>Import the orders and the stock once, with File &gt; Import a table. Refresh then reads them again.</source>
        <extracomment>app/pages/importing/refreshing.py</extracomment>
        <translation>Importe os pedidos e o estoque uma vez, em Arquivo &gt; Importar uma tabela. Depois, Atualizar os dados os lê de novo.</translation>
    </message>
    <message>
        <source>Import {file}</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>Importar {file}</translation>
    </message>
    <message>
        <source>Import…</source>
        <extracomment>app/pages/progress/actuals.py</extracomment>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>Improve this plan and honour its pins. Default: the plan stored in the .lotwright file, if any.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation>Melhora este plano e respeita suas fixações. Padrão: o plano guardado no arquivo .lotwright, se houver.</translation>
    </message>
    <message>
        <source>In &amp;this scenario</source>
        <extracomment>app/pages/scenarios/what_if_dialog.py</extracomment>
        <translation>Nes&amp;te cenário</translation>
    </message>
    <message>
        <source>In downtime or overtime from one date to another.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>Em paradas ou horas extras de uma data a outra.</translation>
    </message>
    <message>
        <source>In every period the line&apos;s limit on hours is raised, and it works on after its last shifts.</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>Em cada período, o limite de horas da linha aumenta, e ela continua trabalhando após os últimos turnos.</translation>
    </message>
    <message>
        <source>In every period, runs and changeovers get this much less of the line&apos;s hours.</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>Em cada período, os lotes e as trocas perdem esta parcela das horas da linha.</translation>
    </message>
    <message>
        <source>In sight</source>
        <extracomment>app/drawing/gantt/legend.py</extracomment>
        <translation>À vista</translation>
    </message>
    <message>
        <source>In stock</source>
        <extracomment>app/paper/order_words.py</extracomment>
        <translation>Em estoque</translation>
    </message>
    <message>
        <source>In the file</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>No arquivo</translation>
    </message>
    <message>
        <source>In the tank</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Já no tanque</translation>
    </message>
    <message>
        <source>In the tanks</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>Nos tanques</translation>
    </message>
    <message>
        <source>In time</source>
        <extracomment>app/drawing/gantt/coloring.py</extracomment>
        <translation>No prazo</translation>
    </message>
    <message>
        <source>In time for its part of a late order</source>
        <extracomment>app/drawing/gantt/coloring.py</extracomment>
        <translation>No prazo, mas o pedido atrasa</translation>
    </message>
    <message>
        <source>Initials</source>
        <extracomment>app/paper/sections/crew.py</extracomment>
        <translation>Visto</translation>
    </message>
    <message>
        <source>Inputs</source>
        <extracomment>app/pages/scenarios/compare/page.py</extracomment>
        <translation>Dados</translation>
    </message>
    <message>
        <source>Inputs that differ ({count})</source>
        <extracomment>app/pages/scenarios/compare/page.py</extracomment>
        <translation>Dados diferentes ({count})</translation>
    </message>
    <message>
        <source>Insert row</source>
        <extracomment>app/widgets/grid/panel.py</extracomment>
        <translation>Inserir registro</translation>
    </message>
    <message>
        <source>Into &amp;table</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>Para a &amp;tabela</translation>
    </message>
    <message>
        <source>Is “{cleaning}” to be added to “{heading}”?</source>
        <extracomment>db/sheets/cleaning.py</extracomment>
        <translation>“{cleaning}” deve ser somado a “{heading}”?</translation>
    </message>
    <message>
        <source>Issue it anyway</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>Emitir mesmo assim</translation>
    </message>
    <message>
        <source>Issue week {number}</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>Emitir a semana {number}</translation>
    </message>
    <message>
        <source>Issue {number}</source>
        <extracomment>app/paper/page_frame.py</extracomment>
        <translation>Emissão {number}</translation>
    </message>
    <message>
        <source>Issue {number}, {moment}</source>
        <extracomment>app/pages/printing/form.py</extracomment>
        <translation>Emissão {number}, {moment}</translation>
    </message>
    <message>
        <source>Issued {moment}</source>
        <extracomment>app/pages/scenarios/listing.py</extracomment>
        <translation>Emitido em {moment}</translation>
    </message>
    <message>
        <source>Issues are kept in a .lotwright file, from its own plan, and are printed as PDF.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>As emissões ficam em um arquivo .lotwright, vêm do plano guardado nele e são impressas em PDF.</translation>
    </message>
    <message>
        <source>It also leaves goods that no order needs: {surplus}.</source>
        <extracomment>solver/analysis/whatif/promise.py</extracomment>
        <translation>Também deixa produtos de que nenhum pedido precisa: {surplus}.</translation>
    </message>
    <message>
        <source>It cannot be more than 100%.</source>
        <extracomment>solver/plant/consistency.py</extracomment>
        <translation>Não pode passar de 100%.</translation>
    </message>
    <message>
        <source>It cannot get there in time</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Não chega a tempo</translation>
    </message>
    <message>
        <source>It comes on top of the usual shifts. A line that works all the time stays as it is.</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>Soma-se aos turnos normais. Uma linha que trabalha o tempo todo fica como está.</translation>
    </message>
    <message>
        <source>It could be on time</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Poderia sair no prazo</translation>
    </message>
    <message>
        <source>It counts in the period that contains this. On the clock it is the deadline.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Conta no período que contém este momento. Pelo relógio, é o prazo final.</translation>
    </message>
    <message>
        <source>It counts only where the timing is “clock”.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>Só conta quando o controle do tempo é “clock”.</translation>
    </message>
    <message>
        <source>It does not fit the idle time</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Não cabe no tempo ocioso</translation>
    </message>
    <message>
        <source>It feeds “{name}”, which the plant does not have.</source>
        <extracomment>solver/plan/mixing.py</extracomment>
        <translation>Abastece “{name}”, que a fábrica não tem.</translation>
    </message>
    <message>
        <source>It has been mixed already: only that much is drawn, and the rest is poured away.</source>
        <extracomment>solver/plan/mixing.py</extracomment>
        <translation>Ela já foi preparada: só essa quantidade é usada, e o resto é descartado.</translation>
    </message>
    <message>
        <source>It has no rows for these tables, so they would be emptied: {tables}.</source>
        <extracomment>app/widgets/sheets/importing.py</extracomment>
        <translation>O arquivo não tem registros para estas tabelas, que seriam esvaziadas: {tables}.</translation>
    </message>
    <message>
        <source>It has no rows. If that is right, import it.</source>
        <extracomment>db/refreshing/refresh.py</extracomment>
        <translation>Não tem registros. Se isso estiver certo, importe o arquivo.</translation>
    </message>
    <message>
        <source>It has not changed since {time}.</source>
        <extracomment>db/refreshing/refresh.py</extracomment>
        <translation>Não mudou desde {time}.</translation>
    </message>
    <message>
        <source>It holds {litres} litres, but {drawn} are drawn from it.</source>
        <extracomment>solver/plan/mixing.py</extracomment>
        <translation>Contém {litres} litros, mas são consumidos {drawn}.</translation>
    </message>
    <message>
        <source>It is already first on its line.</source>
        <extracomment>solver/plan/edits/moving.py</extracomment>
        <translation>Já é o primeiro da linha.</translation>
    </message>
    <message>
        <source>It is already last on its line.</source>
        <extracomment>solver/plan/edits/moving.py</extracomment>
        <translation>Já é o último da linha.</translation>
    </message>
    <message>
        <source>It is drawn for {hours} longer than it keeps.</source>
        <extracomment>solver/plan/mixing.py</extracomment>
        <translation>É consumida por {hours} além da validade.</translation>
    </message>
    <message>
        <source>It is drawn {hours} before it is ready.</source>
        <extracomment>solver/plan/mixing.py</extracomment>
        <translation>É consumida {hours} antes de ficar pronta.</translation>
    </message>
    <message>
        <source>It is due after the horizon.</source>
        <extracomment>app/pages/schedule/finding.py</extracomment>
        <translation>O prazo é depois do horizonte.</translation>
    </message>
    <message>
        <source>It is for molding lines, and this line has no face width.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>Vale para linhas de moldagem, e esta linha não tem largura de face.</translation>
    </message>
    <message>
        <source>It is laid out differently.</source>
        <extracomment>db/refreshing/refresh.py</extracomment>
        <translation>O leiaute mudou.</translation>
    </message>
    <message>
        <source>It is molded together with what is needed of {name}.</source>
        <extracomment>solver/plan/surplus.py</extracomment>
        <translation>É moldado junto com o que é preciso de {name}.</translation>
    </message>
    <message>
        <source>It is not ready to solve. Open it to see its problems.</source>
        <extracomment>app/pages/scenarios/queue.py</extracomment>
        <translation>Não está pronto para otimizar. Abra-o para ver os problemas.</translation>
    </message>
    <message>
        <source>It is not sent in time</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Não é enviado a tempo</translation>
    </message>
    <message>
        <source>It is older than last time: saved {time}, against {last}. To use it all the same, import it.</source>
        <extracomment>db/refreshing/refresh.py</extracomment>
        <translation>É mais antigo que o da última vez: salvo em {time}, contra {last}. Para usá-lo mesmo assim, importe-o.</translation>
    </message>
    <message>
        <source>It leaves out deadlines inside a period: only what is late at a period&apos;s end pays.</source>
        <extracomment>solver/mip/whole/relaxation.py</extracomment>
        <translation>Ele deixa de fora os prazos dentro de um período: só paga o que está atrasado no fim do período.</translation>
    </message>
    <message>
        <source>It leaves out mixing, cleaning and keeping times, and which tank feeds which line.</source>
        <extracomment>solver/mip/whole/relaxation.py</extracomment>
        <translation>Ele deixa de fora os tempos de preparo, limpeza e validade, e qual tanque alimenta qual linha.</translation>
    </message>
    <message>
        <source>It leaves out when the crews work: only their hours in each period count.</source>
        <extracomment>solver/mip/whole/relaxation.py</extracomment>
        <translation>Ele deixa de fora quando as equipes trabalham: só contam as suas horas em cada período.</translation>
    </message>
    <message>
        <source>It lies outside the horizon.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>Está fora do horizonte.</translation>
    </message>
    <message>
        <source>It looks like “{name}”, but differs in spaces or in how its accents are stored.</source>
        <extracomment>solver/plant/problems.py</extracomment>
        <translation>Parece “{name}”, mas difere nos espaços ou na forma como os acentos foram gravados.</translation>
    </message>
    <message>
        <source>It makes no order late.</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>Ele não atrasa nenhum pedido.</translation>
    </message>
    <message>
        <source>It must be made that early because of the lead time to {site}.</source>
        <extracomment>solver/analysis/lateness/sending.py</extracomment>
        <translation>Precisa ser produzido com essa antecedência por causa do prazo de transporte até {site}.</translation>
    </message>
    <message>
        <source>It needs no run: stock or receipts cover it.</source>
        <extracomment>app/pages/schedule/finding.py</extracomment>
        <translation>Não precisa de lote: o estoque ou os recebimentos atendem.</translation>
    </message>
    <message>
        <source>It stays with the run.</source>
        <extracomment>db/sheets/runs.py</extracomment>
        <translation>Acompanha o lote.</translation>
    </message>
    <message>
        <source>It takes {used} of mold {mold}, but only {count} are to be had.</source>
        <extracomment>app/drawing/molding/pattern_editor.py</extracomment>
        <translation>São necessárias {used} unidades do molde {mold}, mas a disponibilidade é de {count}.</translation>
    </message>
    <message>
        <source>It waits for a receipt</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Aguarda um recebimento</translation>
    </message>
    <message>
        <source>It waits for goods that are on their way, and arrive on {arrival}.</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation>Aguarda mercadorias que estão a caminho e chegam em {arrival}.</translation>
    </message>
    <message>
        <source>It waits for syrup</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Espera pelo xarope</translation>
    </message>
    <message>
        <source>It waits for the crew</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Espera pela equipe</translation>
    </message>
    <message>
        <source>It waits for the other sources of this table.</source>
        <extracomment>db/refreshing/refresh.py</extracomment>
        <translation>Depende das outras fontes desta tabela.</translation>
    </message>
    <message>
        <source>It waits its turn</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Espera a sua vez</translation>
    </message>
    <message>
        <source>It was already overdue on {start}, from when the plan can be changed.</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation>Já estava vencido em {start}, que é a partir de quando o plano pode ser alterado.</translation>
    </message>
    <message>
        <source>It was ended from outside, or ran out of memory (exit status {status}).</source>
        <extracomment>solver/search/pool.py</extracomment>
        <translation>Ela foi encerrada de fora, ou ficou sem memória (código de saída {status}).</translation>
    </message>
    <message>
        <source>It was not saved, because of this cell. {reason}</source>
        <extracomment>db/store/rows.py</extracomment>
        <translation>Não foi salvo por causa desta célula. {reason}</translation>
    </message>
    <message>
        <source>It was not saved, because the drive or network share does not answer, or does not allow that name.</source>
        <extracomment>db/errors.py</extracomment>
        <translation>Não foi salvo, porque a unidade ou a pasta de rede não responde, ou não permite esse nome.</translation>
    </message>
    <message>
        <source>It was read as {table}, whose headings it has.</source>
        <extracomment>db/sheets/plants.py</extracomment>
        <translation>Foi lida como {table}, cujos cabeçalhos ela tem.</translation>
    </message>
    <message>
        <source>It works wholly on this computer, and never uses the network.</source>
        <extracomment>app/pages/help/feature.py</extracomment>
        <translation>Funciona inteiramente neste computador e nunca usa a rede.</translation>
    </message>
    <message>
        <source>It would make late: {orders}, and {count} more.</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>Ele atrasaria: {orders}, e mais {count}.</translation>
    </message>
    <message>
        <source>It would make late: {orders}.</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>Ele atrasaria: {orders}.</translation>
    </message>
    <message>
        <source>It would replace late orders. Import it once, to say whether they are kept.</source>
        <extracomment>db/refreshing/refresh.py</extracomment>
        <translation>Substituiria pedidos atrasados. Importe o arquivo uma vez, para dizer se eles ficam.</translation>
    </message>
    <message>
        <source>Item</source>
        <extracomment>app/paper/workbook.py</extracomment>
        <translation>Item</translation>
    </message>
    <message>
        <source>Its changeover needs {hours} more in which the setup crew is there.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation>Sua troca precisa de mais {hours} com a equipe de troca presente.</translation>
    </message>
    <message>
        <source>Its columns are in another order.</source>
        <extracomment>db/refreshing/refresh.py</extracomment>
        <translation>As colunas estão em outra ordem.</translation>
    </message>
    <message>
        <source>Its distance from the best possible is not known</source>
        <extracomment>app/shell/status/worth.py</extracomment>
        <translation>Não se sabe a que distância está do melhor possível</translation>
    </message>
    <message>
        <source>Its feed to {line} lies outside the horizon, or does not end after it starts.</source>
        <extracomment>solver/plan/mixing.py</extracomment>
        <translation>Seu abastecimento de {line} fica fora do horizonte, ou não termina depois de começar.</translation>
    </message>
    <message>
        <source>Its kept plans go with it: {count} in all, of which {issued} are issued weeks.</source>
        <extracomment>app/pages/scenarios/scenarios.py</extracomment>
        <translation>Os planos guardados nele também serão excluídos: {count} no total. Semanas emitidas entre eles: {issued}.</translation>
    </message>
    <message>
        <source>Its last units are at {site} in time, but are sent so late that they arrive on {arrival}.</source>
        <extracomment>solver/analysis/lateness/sending.py</extracomment>
        <translation>Suas últimas unidades estão em {site} a tempo, mas são enviadas tão tarde que chegam em {arrival}.</translation>
    </message>
    <message>
        <source>Its mixing does not begin in {period}.</source>
        <extracomment>solver/plan/mixing.py</extracomment>
        <translation>Sua mistura não começa em {period}.</translation>
    </message>
    <message>
        <source>Its name, such as Bottle.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Seu nome, como Garrafa.</translation>
    </message>
    <message>
        <source>JSON files</source>
        <extracomment>app/pages/files/exchange.py</extracomment>
        <translation>Arquivos JSON</translation>
    </message>
    <message>
        <source>Join</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Juntar</translation>
    </message>
    <message>
        <source>Keep it anyway</source>
        <extracomment>app/pages/plant/upgrading.py</extracomment>
        <translation>Manter mesmo assim</translation>
    </message>
    <message>
        <source>Keep the late orders?</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>Manter os pedidos em atraso?</translation>
    </message>
    <message>
        <source>Keep the plan in the .lotwright file as the week&apos;s next issue.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Guarda o plano no arquivo .lotwright como a próxima emissão da semana.</translation>
    </message>
    <message>
        <source>Keep the result as a new scenario in the .lotwright file.</source>
        <extracomment>app/commands/questions.py</extracomment>
        <translation>Guarda o resultado como um novo cenário no arquivo .lotwright.</translation>
    </message>
    <message>
        <source>Keep the table&apos;s rows, and add to them or update them.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation>Mantém os registros da tabela, acrescentando novos ou atualizando-os.</translation>
    </message>
    <message>
        <source>Keep them</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>Manter</translation>
    </message>
    <message>
        <source>Keep this plan</source>
        <extracomment>app/pages/scenarios/scenarios.py</extracomment>
        <translation>Guardar este plano</translation>
    </message>
    <message>
        <source>Keeps every rule</source>
        <extracomment>app/shell/status/worth.py</extracomment>
        <translation>Cumpre todas as regras</translation>
    </message>
    <message>
        <source>Keeps for</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Validade</translation>
    </message>
    <message>
        <source>Kept {moment}</source>
        <extracomment>app/pages/scenarios/listing.py</extracomment>
        <translation>Guardado em {moment}</translation>
    </message>
    <message>
        <source>Key to the chart</source>
        <extracomment>app/drawing/gantt/legend.py</extracomment>
        <translation>Legenda do gráfico</translation>
    </message>
    <message>
        <source>Kind</source>
        <extracomment>app/pages/costs/page.py</extracomment>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Kind of plant</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Tipo de fábrica</translation>
    </message>
    <message>
        <source>Laid out by hand</source>
        <extracomment>db/family.py</extracomment>
        <translation>Montado à mão</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <extracomment>app/pages/printing/form.py</extracomment>
        <translation>Idi&amp;oma</translation>
    </message>
    <message>
        <source>Lanes on the belt</source>
        <extracomment>app/pages/plant/molding/arrangements.py</extracomment>
        <translation>Pistas na esteira</translation>
    </message>
    <message>
        <source>Lanes that mix products</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Pistas que misturam produtos</translation>
    </message>
    <message>
        <source>Lanes, from the left</source>
        <extracomment>app/paper/sections/molds.py</extracomment>
        <translation>Pistas, da esquerda para a direita</translation>
    </message>
    <message>
        <source>Last drawn</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Fim do consumo</translation>
    </message>
    <message>
        <source>Late</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Em atraso</translation>
    </message>
    <message>
        <source>Late (units)</source>
        <extracomment>app/pages/scenarios/compare/charts.py</extracomment>
        <translation>Em atraso (unidades)</translation>
    </message>
    <message>
        <source>Late by</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation>Atraso</translation>
    </message>
    <message>
        <source>Late costs will be per {days} days, and so in proportion in periods of another length: {periods}.</source>
        <extracomment>solver/analysis/days/splitting.py</extracomment>
        <translation>Os custos de atraso passarão a valer a cada {days} dias, e serão proporcionais nos períodos de outra duração: {periods}.</translation>
    </message>
    <message>
        <source>Late orders carried over: {count}, for {units} units.</source>
        <extracomment>solver/analysis/rolling/roll.py</extracomment>
        <translation>Pedidos em atraso que passam adiante: {count}, somando {units} unidades.</translation>
    </message>
    <message>
        <source>Later</source>
        <extracomment>app/pages/plant/demand.py</extracomment>
        <translation>Depois</translation>
    </message>
    <message>
        <source>Lay out a plan by hand</source>
        <extracomment>app/pages/schedule/page.py</extracomment>
        <translation>Montar um plano à mão</translation>
    </message>
    <message>
        <source>Lay out by hand</source>
        <extracomment>app/pages/schedule/by_hand.py</extracomment>
        <translation>Montar à mão</translation>
    </message>
    <message>
        <source>Least cost</source>
        <extracomment>app/pages/plant/basics.py</extracomment>
        <translation>Menor custo</translation>
    </message>
    <message>
        <source>Leave aside the stored plan and its pins.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation>Deixa de lado o plano guardado e suas fixações.</translation>
    </message>
    <message>
        <source>Leave out the rows marked “{mark}”</source>
        <extracomment>db/sheets/signs.py</extracomment>
        <translation>Deixar de fora as linhas marcadas com “{mark}”</translation>
    </message>
    <message>
        <source>Leave the column out</source>
        <extracomment>db/sheets/layout.py</extracomment>
        <translation>Ignorar a coluna</translation>
    </message>
    <message>
        <source>Leaves</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Saída</translation>
    </message>
    <message>
        <source>Leaves in</source>
        <extracomment>app/paper/sections/stock.py</extracomment>
        <translation>Sai em</translation>
    </message>
    <message>
        <source>Leaves out the rows of products that the plant does not have, and lists them.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>Ignora os registros de produtos que a fábrica não tem, e os lista.</translation>
    </message>
    <message>
        <source>Left out, by “{heading}”: {rows}.</source>
        <extracomment>db/sheets/signs.py</extracomment>
        <translation>Deixado de fora, conforme “{heading}”: {rows}.</translation>
    </message>
    <message>
        <source>Less</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>A menos</translation>
    </message>
    <message>
        <source>Less than a day to spare</source>
        <extracomment>app/drawing/gantt/coloring.py</extracomment>
        <translation>Menos de um dia de folga</translation>
    </message>
    <message>
        <source>Let “now” follow the clock</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Fazer “agora” seguir o relógio</translation>
    </message>
    <message>
        <source>Limits on stock and storage will have to hold at the end of every day.</source>
        <extracomment>solver/analysis/days/splitting.py</extracomment>
        <translation>Os limites de estoque e de armazenagem terão de ser cumpridos no fim de cada dia.</translation>
    </message>
    <message>
        <source>Line before</source>
        <extracomment>db/comparisons.py</extracomment>
        <translation>Linha anterior</translation>
    </message>
    <message>
        <source>Line stopped</source>
        <extracomment>app/paper/sections/grid.py</extracomment>
        <translation>Linha parada</translation>
    </message>
    <message>
        <source>Line time used</source>
        <extracomment>app/paper/sections/overview.py</extracomment>
        <translation>Ocupação das linhas</translation>
    </message>
    <message>
        <source>Line {line} is not UTF-8 text, near “{text}”. Save the file as UTF-8.</source>
        <extracomment>db/json_files.py</extracomment>
        <translation>A linha {line} não é texto UTF-8, perto de “{text}”. Salve o arquivo como UTF-8.</translation>
    </message>
    <message>
        <source>Line {number}</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Linha {number}</translation>
    </message>
    <message>
        <source>Lines</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Linhas</translation>
    </message>
    <message>
        <source>Lines busy</source>
        <extracomment>solver/analysis/compare/figures.py</extracomment>
        <translation>Ocupação das linhas</translation>
    </message>
    <message>
        <source>Lines busy (%)</source>
        <extracomment>app/pages/scenarios/compare/charts.py</extracomment>
        <translation>Ocupação das linhas (%)</translation>
    </message>
    <message>
        <source>Lines by tank</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Linhas por tanque</translation>
    </message>
    <message>
        <source>Lines like</source>
        <extracomment>solver/analysis/changes/equipment.py</extracomment>
        <translation>Linhas como</translation>
    </message>
    <message>
        <source>Lines like {name} × {count}</source>
        <extracomment>solver/analysis/changes/equipment.py</extracomment>
        <translation>Linhas como {name} × {count}</translation>
    </message>
    <message>
        <source>Lines over their hours</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Linhas além de suas horas</translation>
    </message>
    <message>
        <source>Lines that are cleaned every period</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Linhas que são limpas a cada período</translation>
    </message>
    <message>
        <source>Lines that are not properly fed with syrup</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Linhas sem alimentação correta de xarope</translation>
    </message>
    <message>
        <source>Lines that make one product at a time</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Linhas que fabricam um produto por vez</translation>
    </message>
    <message>
        <source>List each kind of mold, how wide it is and how many there are.</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>Liste cada tipo de molde, sua largura e quantos existem.</translation>
    </message>
    <message>
        <source>List every change, and write nothing.</source>
        <extracomment>app/commands/refresh.py</extracomment>
        <translation>Lista todas as alterações, sem gravar nada.</translation>
    </message>
    <message>
        <source>List of runs</source>
        <extracomment>app/pages/schedule/run_table.py</extracomment>
        <translation>Lista de lotes</translation>
    </message>
    <message>
        <source>List the dies that lines share. Each product then names its own.</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>Liste as matrizes que as linhas compartilham. Depois, cada produto indica a sua.</translation>
    </message>
    <message>
        <source>List the lines, and how fast each makes its products.</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>Liste as linhas e a velocidade com que cada uma fabrica seus produtos.</translation>
    </message>
    <message>
        <source>List what the plant makes. Type, or paste from a spreadsheet.</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>Liste o que a fábrica produz. Digite ou cole de uma planilha.</translation>
    </message>
    <message>
        <source>List, copy, rename, annotate, delete or solve scenarios.</source>
        <extracomment>app/commands/scenarios.py</extracomment>
        <translation>Lista, copia, renomeia, anota, exclui ou otimiza cenários.</translation>
    </message>
    <message>
        <source>Listed more than once, and counted once: {products}.</source>
        <extracomment>db/sheets/balances.py</extracomment>
        <translation>Listados mais de uma vez e contados só uma: {products}.</translation>
    </message>
    <message>
        <source>Lists are nested too deeply: the limit is {limit} levels.</source>
        <extracomment>db/json_extent.py</extracomment>
        <translation>Há listas aninhadas demais: o limite é de {limit} níveis.</translation>
    </message>
    <message>
        <source>Litres</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Litros</translation>
    </message>
    <message>
        <source>Load</source>
        <extracomment>app/pages/schedule/lower_tabs.py</extracomment>
        <translation>Carga</translation>
    </message>
    <message>
        <source>Load {line}</source>
        <extracomment>app/pages/plant/molding/machines.py</extracomment>
        <translation>Montar {line}</translation>
    </message>
    <message>
        <source>Looking for a better plan…</source>
        <extracomment>app/pages/schedule/notices.py</extracomment>
        <translation>Buscando um plano melhor…</translation>
    </message>
    <message>
        <source>Looking for a first plan…</source>
        <extracomment>app/shell/plan_page.py</extracomment>
        <translation>Buscando um primeiro plano…</translation>
    </message>
    <message>
        <source>Lost once in every molding changeover.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Perdido uma vez a cada troca de moldes.</translation>
    </message>
    <message>
        <source>Lot multiple</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Múltiplo do lote</translation>
    </message>
    <message>
        <source>Lots and setups</source>
        <extracomment>app/pages/plant/listings.py</extracomment>
        <translation>Lotes e setups</translation>
    </message>
    <message>
        <source>Lotwright ended before “{name}” was saved.</source>
        <extracomment>app/pages/files/recovery.py</extracomment>
        <translation>O Lotwright foi encerrado antes de “{name}” ser salvo.</translation>
    </message>
    <message>
        <source>Lotwright files</source>
        <extracomment>app/pages/files/session.py</extracomment>
        <translation>Arquivos do Lotwright</translation>
    </message>
    <message>
        <source>Lotwright is compiling its search. This happens once, and takes a minute or so.
Stop closes Lotwright.</source>
        <extracomment>app/shell/solving/compiling.py</extracomment>
        <translation>O Lotwright está compilando sua busca. Isso acontece uma só vez e leva cerca de um minuto.
Parar fecha o Lotwright.</translation>
    </message>
    <message>
        <source>Lotwright manual</source>
        <extracomment>app/pages/help/manual.py</extracomment>
        <translation>Manual do Lotwright</translation>
    </message>
    <message>
        <source>Lotwright needs system libraries that are not installed: {libraries}.
Install them with:
  {command}</source>
        <extracomment>app/qt_libraries.py</extracomment>
        <translation>O Lotwright precisa de bibliotecas do sistema que não estão instaladas: {libraries}.
Instale-as com:
  {command}</translation>
    </message>
    <message>
        <source>Machine</source>
        <extracomment>app/pages/plant/molding/machines.py</extracomment>
        <translation>Máquina</translation>
    </message>
    <message>
        <source>Machines</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>Máquinas</translation>
    </message>
    <message>
        <source>Made</source>
        <extracomment>app/pages/stock/shades.py</extracomment>
        <translation>Produzido</translation>
    </message>
    <message>
        <source>Made before the roll, and now to be made again: {orders}. Updating keeps their goods in stock.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation>Produzidos antes do avanço do horizonte, e agora a produzir de novo: {orders}. Atualizar mantém esses produtos em estoque.</translation>
    </message>
    <message>
        <source>Made but not shipped, so back in stock: {orders}.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation>Produzidos mas não expedidos, e por isso de volta ao estoque: {orders}.</translation>
    </message>
    <message>
        <source>Made in batches, which the products of one syrup share.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Preparados em bateladas, que os produtos de um mesmo xarope compartilham.</translation>
    </message>
    <message>
        <source>Maintenance, holidays and breakdowns.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Manutenções, feriados e quebras.</translation>
    </message>
    <message>
        <source>Make it a scenario</source>
        <extracomment>app/pages/scenarios/promise.py</extracomment>
        <translation>Transformar em cenário</translation>
    </message>
    <message>
        <source>Make it the scenario that is meant when none is named.</source>
        <extracomment>app/commands/scenarios.py</extracomment>
        <translation>Torna-o o cenário usado quando nenhum é indicado.</translation>
    </message>
    <message>
        <source>Makes</source>
        <extracomment>app/pages/schedule/details.py</extracomment>
        <translation>Produz</translation>
    </message>
    <message>
        <source>Makes less</source>
        <extracomment>app/paper/sections/changes.py</extracomment>
        <translation>Produz menos</translation>
    </message>
    <message>
        <source>Makes more</source>
        <extracomment>app/paper/sections/changes.py</extracomment>
        <translation>Produz mais</translation>
    </message>
    <message>
        <source>Margin</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Margem</translation>
    </message>
    <message>
        <source>Margin earned</source>
        <extracomment>app/pages/costs/page.py</extracomment>
        <translation>Margem obtida</translation>
    </message>
    <message>
        <source>Mark a line down, and repair the plan with few changes.</source>
        <extracomment>app/commands/breakdown.py</extracomment>
        <translation>Registra a quebra de uma linha e repara o plano com poucas alterações.</translation>
    </message>
    <message>
        <source>Maximum</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>Maximum days</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Máximo em dias</translation>
    </message>
    <message>
        <source>Maximum stock {percent}</source>
        <extracomment>solver/analysis/changes/site_limits.py</extracomment>
        <translation>Estoque máximo {percent}</translation>
    </message>
    <message>
        <source>Maximum stocks lifted</source>
        <extracomment>solver/analysis/changes/site_limits.py</extracomment>
        <translation>Estoques máximos maiores</translation>
    </message>
    <message>
        <source>Maximum {units}</source>
        <extracomment>app/drawing/stock_plot.py</extracomment>
        <translation>Máximo {units}</translation>
    </message>
    <message>
        <source>Meaning</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation>Significado</translation>
    </message>
    <message>
        <source>Minimum</source>
        <extracomment>app/paper/sections/stock.py</extracomment>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>Minimum batch</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Batelada mínima</translation>
    </message>
    <message>
        <source>Minimum batch of {syrup}: {litres}</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>Batelada mínima de {syrup}: {litres}</translation>
    </message>
    <message>
        <source>Minimum days</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Mínimo em dias</translation>
    </message>
    <message>
        <source>Minimum lot</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Lote mínimo</translation>
    </message>
    <message>
        <source>Minimum {units}</source>
        <extracomment>app/drawing/stock_plot.py</extracomment>
        <translation>Mínimo {units}</translation>
    </message>
    <message>
        <source>Mixing starts</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Início do preparo</translation>
    </message>
    <message>
        <source>Mixing time</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Tempo de mistura</translation>
    </message>
    <message>
        <source>Mold</source>
        <extracomment>app/drawing/gantt/coloring.py</extracomment>
        <translation>Molde</translation>
    </message>
    <message>
        <source>Mold changes</source>
        <extracomment>app/paper/choices.py</extracomment>
        <translation>Trocas de moldes</translation>
    </message>
    <message>
        <source>Mold that stays</source>
        <extracomment>app/paper/sections/molds.py</extracomment>
        <translation>Molde que fica</translation>
    </message>
    <message>
        <source>Mold to take off or put on</source>
        <extracomment>app/paper/sections/molds.py</extracomment>
        <translation>Molde a retirar ou montar</translation>
    </message>
    <message>
        <source>Mold widths</source>
        <extracomment>app/pages/plant/molding/approval.py</extracomment>
        <translation>Larguras dos moldes</translation>
    </message>
    <message>
        <source>Mold {mold}</source>
        <extracomment>app/drawing/molding/pattern_editor.py</extracomment>
        <translation>Molde {mold}</translation>
    </message>
    <message>
        <source>Mold {name} × {count}</source>
        <extracomment>solver/analysis/changes/equipment.py</extracomment>
        <translation>Molde {name} × {count}</translation>
    </message>
    <message>
        <source>Molded pulp</source>
        <extracomment>db/examples.py</extracomment>
        <translation>Polpa moldada</translation>
    </message>
    <message>
        <source>Molding</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Moldagem</translation>
    </message>
    <message>
        <source>Molds</source>
        <extracomment>app/drawing/gantt/loads.py</extracomment>
        <translation>Moldes</translation>
    </message>
    <message>
        <source>Molds by line</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Moldes por linha</translation>
    </message>
    <message>
        <source>Molds in stock</source>
        <extracomment>app/drawing/molding/pattern_editor.py</extracomment>
        <translation>Moldes em estoque</translation>
    </message>
    <message>
        <source>Molds of each kind</source>
        <extracomment>app/pages/plant/molding/approval.py</extracomment>
        <translation>Moldes de cada tipo</translation>
    </message>
    <message>
        <source>Molds of each kind on the whole machine, such as 20 and 4.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Moldes de cada tipo na máquina inteira, como 20 e 4.</translation>
    </message>
    <message>
        <source>Molds, face by face: A; A; B | A; B; B</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation>Moldes, face por face: A; A; B | A; B; B</translation>
    </message>
    <message>
        <source>Molds: drag onto a face</source>
        <extracomment>app/drawing/molding/pattern_editor.py</extracomment>
        <translation>Moldes: arraste para uma face</translation>
    </message>
    <message>
        <source>Mon</source>
        <extracomment>db/sheets/lists.py</extracomment>
        <translation>seg</translation>
    </message>
    <message>
        <source>Monday 06:00 to Saturday 06:00, without a break</source>
        <extracomment>app/pages/plant/working_time.py</extracomment>
        <translation>De segunda às 06:00 a sábado às 06:00, sem parar</translation>
    </message>
    <message>
        <source>Monday to Friday, 06:00 to 14:00</source>
        <extracomment>app/pages/plant/working_time.py</extracomment>
        <translation>Segunda a sexta, das 06:00 às 14:00</translation>
    </message>
    <message>
        <source>Monday to Friday, 06:00 to 22:00</source>
        <extracomment>app/pages/plant/working_time.py</extracomment>
        <translation>Segunda a sexta, das 06:00 às 22:00</translation>
    </message>
    <message>
        <source>Monday to Saturday, 06:00 to 22:00</source>
        <extracomment>app/pages/plant/working_time.py</extracomment>
        <translation>Segunda a sábado, das 06:00 às 22:00</translation>
    </message>
    <message>
        <source>Month first</source>
        <extracomment>db/sheets/conventions.py</extracomment>
        <translation>Mês primeiro</translation>
    </message>
    <message>
        <source>More</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>A mais</translation>
    </message>
    <message>
        <source>More changeovers at once than there are crews</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Mais trocas simultâneas do que equipes</translation>
    </message>
    <message>
        <source>More hours on a line</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>Mais horas em uma linha</translation>
    </message>
    <message>
        <source>More in each period</source>
        <extracomment>solver/analysis/changes/site_limits.py</extracomment>
        <translation>A mais em cada período</translation>
    </message>
    <message>
        <source>More molds in use than there are</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Mais moldes em uso do que existem</translation>
    </message>
    <message>
        <source>More or fewer crew hours</source>
        <extracomment>solver/analysis/changes/site_limits.py</extracomment>
        <translation>Mais ou menos horas da equipe</translation>
    </message>
    <message>
        <source>More or fewer dies</source>
        <extracomment>solver/analysis/changes/equipment.py</extracomment>
        <translation>Mais ou menos matrizes</translation>
    </message>
    <message>
        <source>More or fewer lines</source>
        <extracomment>solver/analysis/changes/equipment.py</extracomment>
        <translation>Mais ou menos linhas</translation>
    </message>
    <message>
        <source>More or fewer molds</source>
        <extracomment>solver/analysis/changes/equipment.py</extracomment>
        <translation>Mais ou menos moldes</translation>
    </message>
    <message>
        <source>More or fewer setup crews</source>
        <extracomment>solver/analysis/changes/crews.py</extracomment>
        <translation>Mais ou menos equipes de troca</translation>
    </message>
    <message>
        <source>More or fewer tanks</source>
        <extracomment>solver/analysis/changes/equipment.py</extracomment>
        <translation>Mais ou menos tanques</translation>
    </message>
    <message>
        <source>More output</source>
        <extracomment>solver/analysis/whatif/remedies.py</extracomment>
        <translation>Volume adicional</translation>
    </message>
    <message>
        <source>More pages</source>
        <extracomment>app/shell/pages.py</extracomment>
        <translation>Mais páginas</translation>
    </message>
    <message>
        <source>More problems: {count}.</source>
        <extracomment>db/refreshing/refresh.py</extracomment>
        <translation>Outros problemas: {count}.</translation>
    </message>
    <message>
        <source>More profit</source>
        <extracomment>solver/analysis/whatif/remedies.py</extracomment>
        <translation>Lucro adicional</translation>
    </message>
    <message>
        <source>More sold than customers would take</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Vendas acima do que os clientes aceitariam</translation>
    </message>
    <message>
        <source>More stock than there is room for</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Mais estoque do que cabe</translation>
    </message>
    <message>
        <source>More syrup batches</source>
        <extracomment>solver/analysis/changes/site_limits.py</extracomment>
        <translation>Mais bateladas de xarope</translation>
    </message>
    <message>
        <source>More than one column could be {column}. Which is it?</source>
        <extracomment>db/sheets/doubts.py</extracomment>
        <translation>Mais de uma coluna pode ser {column}. Qual delas?</translation>
    </message>
    <message>
        <source>More than one run on {line} fits. Give its start, with the time.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation>Mais de um lote de {line} corresponde. Informe o início, com o horário.</translation>
    </message>
    <message>
        <source>More than one sheet could hold this table. Which is it?</source>
        <extracomment>db/sheets/source.py</extracomment>
        <translation>Mais de uma aba pode conter esta tabela. Qual delas?</translation>
    </message>
    <message>
        <source>More time can find a better plan. Stop keeps the best one so far.</source>
        <extracomment>app/shell/solving/controls.py</extracomment>
        <translation>Com mais tempo, pode sair um plano melhor. Parar fica com o melhor até o momento.</translation>
    </message>
    <message>
        <source>More tools in use than there are</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Mais ferramentas em uso do que existem</translation>
    </message>
    <message>
        <source>Most</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Quantidade máxima</translation>
    </message>
    <message>
        <source>Most batches</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Máximo de bateladas</translation>
    </message>
    <message>
        <source>Most changeovers</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Máximo de trocas</translation>
    </message>
    <message>
        <source>Most output</source>
        <extracomment>app/pages/plant/basics.py</extracomment>
        <translation>Maior volume</translation>
    </message>
    <message>
        <source>Most profit</source>
        <extracomment>app/pages/plant/basics.py</extracomment>
        <translation>Maior lucro</translation>
    </message>
    <message>
        <source>Mounted now</source>
        <extracomment>app/pages/plant/molding/machines.py</extracomment>
        <translation>Montagem atual</translation>
    </message>
    <message>
        <source>Mounted, as a table</source>
        <extracomment>app/pages/plant/molding/machines.py</extracomment>
        <translation>Montagem, em tabela</translation>
    </message>
    <message>
        <source>Move</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Move a batch</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Mover uma batelada</translation>
    </message>
    <message>
        <source>Move earlier</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Antecipar</translation>
    </message>
    <message>
        <source>Move later</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Adiar</translation>
    </message>
    <message>
        <source>Move the batch of {start} from {tank} to</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Mover a batelada de {start} de {tank} para</translation>
    </message>
    <message>
        <source>Move to the line above</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Mover para a linha de cima</translation>
    </message>
    <message>
        <source>Move to the line below</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Mover para a linha de baixo</translation>
    </message>
    <message>
        <source>Move to…</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Mover para…</translation>
    </message>
    <message>
        <source>Moved</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>Movido</translation>
    </message>
    <message>
        <source>Moved from {line}</source>
        <extracomment>app/paper/sections/changes.py</extracomment>
        <translation>Veio de {line}</translation>
    </message>
    <message>
        <source>Moved to {line}</source>
        <extracomment>app/paper/sections/changes.py</extracomment>
        <translation>Passou para {line}</translation>
    </message>
    <message>
        <source>Multiplies its late cost on the clock. Blank: 1.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Multiplica seu custo de atraso, pelo relógio. Em branco: 1.</translation>
    </message>
    <message>
        <source>Must be ready</source>
        <extracomment>app/paper/sections/syrup.py</extracomment>
        <translation>Necessária às</translation>
    </message>
    <message>
        <source>NONE IS FREE</source>
        <extracomment>app/paper/sections/dies.py</extracomment>
        <translation>SEM UNIDADE LIVRE</translation>
    </message>
    <message>
        <source>Name</source>
        <extracomment>app/pages/plant/basics.py</extracomment>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Name a plan file as well. Only a .lotwright file holds a plan.</source>
        <extracomment>app/commands/inputs.py</extracomment>
        <translation>Indique também um arquivo de plano. Só um arquivo .lotwright guarda um plano.</translation>
    </message>
    <message>
        <source>Name an arrangement in the table. Then type its lanes&apos; widths, or add lanes here.</source>
        <extracomment>app/pages/plant/molding/arrangements.py</extracomment>
        <translation>Dê nome a um arranjo na tabela. Depois digite as larguras das pistas ou adicione pistas aqui.</translation>
    </message>
    <message>
        <source>Name and note</source>
        <extracomment>app/pages/scenarios/scenarios.py</extracomment>
        <translation>Nome e observação</translation>
    </message>
    <message>
        <source>Name and note of a scenario</source>
        <extracomment>app/pages/scenarios/scenarios.py</extracomment>
        <translation>Nome e observação de um cenário</translation>
    </message>
    <message>
        <source>Name and note…</source>
        <extracomment>app/pages/scenarios/listing.py</extracomment>
        <translation>Nome e observação…</translation>
    </message>
    <message>
        <source>Name of the attribute, such as Bottle:</source>
        <extracomment>app/pages/plant/products.py</extracomment>
        <translation>Nome do atributo, como Garrafa:</translation>
    </message>
    <message>
        <source>Name the scenario to delete with --scenario.</source>
        <extracomment>app/commands/scenarios.py</extracomment>
        <translation>Indique com --scenario o cenário a excluir.</translation>
    </message>
    <message>
        <source>Names spelt as in the plant: {names}.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation>Nomes grafados como na fábrica: {names}.</translation>
    </message>
    <message>
        <source>Names: Tray A; Tray A; Tray B</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation>Nomes: Bandeja A; Bandeja A; Bandeja B</translation>
    </message>
    <message>
        <source>Needed from</source>
        <extracomment>app/paper/workbook.py</extracomment>
        <translation>Em uso a partir de</translation>
    </message>
    <message>
        <source>Needed from, until</source>
        <extracomment>app/paper/sections/syrup.py</extracomment>
        <translation>Em uso de, até</translation>
    </message>
    <message>
        <source>Needed until</source>
        <extracomment>app/paper/workbook.py</extracomment>
        <translation>Em uso até</translation>
    </message>
    <message>
        <source>Needs {tool}</source>
        <extracomment>app/pages/schedule/run_text.py</extracomment>
        <translation>Precisa de {tool}</translation>
    </message>
    <message>
        <source>Negative quantities</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Quantidades negativas</translation>
    </message>
    <message>
        <source>Negative stock is taken as 0.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>O estoque negativo é considerado 0.</translation>
    </message>
    <message>
        <source>Negative stock was taken as 0: {products}.</source>
        <extracomment>db/sheets/balances.py</extracomment>
        <translation>O estoque negativo foi considerado 0: {products}.</translation>
    </message>
    <message>
        <source>New</source>
        <extracomment>db/updating/changes.py</extracomment>
        <translation>Novo</translation>
    </message>
    <message>
        <source>New columns of Products: {names}.</source>
        <extracomment>app/pages/plant/rule_dialog.py</extracomment>
        <translation>Novas colunas de Produtos: {names}.</translation>
    </message>
    <message>
        <source>New columns: {columns}.</source>
        <extracomment>db/refreshing/refresh.py</extracomment>
        <translation>Colunas novas: {columns}.</translation>
    </message>
    <message>
        <source>New here? Press F1 for a first plan in ten minutes.</source>
        <extracomment>app/pages/files/welcome.py</extracomment>
        <translation>Primeira vez? Pressione F1 e faça seu primeiro plano em dez minutos (manual em inglês).</translation>
    </message>
    <message>
        <source>New plant</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Nova fábrica</translation>
    </message>
    <message>
        <source>New plant…</source>
        <extracomment>app/pages/files/welcome.py</extracomment>
        <translation>Nova fábrica…</translation>
    </message>
    <message>
        <source>New run</source>
        <extracomment>app/paper/sections/changes.py</extracomment>
        <translation>Novo lote</translation>
    </message>
    <message>
        <source>New warnings</source>
        <extracomment>solver/analysis/switching.py</extracomment>
        <translation>Novos avisos</translation>
    </message>
    <message>
        <source>Next pro&amp;blem</source>
        <extracomment>app/shell/status/feature.py</extracomment>
        <translation>Próximo pro&amp;blema</translation>
    </message>
    <message>
        <source>Next run (F3)</source>
        <extracomment>app/pages/schedule/find_bar.py</extracomment>
        <translation>Próximo lote (F3)</translation>
    </message>
    <message>
        <source>No</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation>Não</translation>
    </message>
    <message>
        <source>No arrangement has a lane {width} wide, so mold {mold} cannot run.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>Nenhum arranjo tem pista de largura {width}, por isso o molde {mold} não pode rodar.</translation>
    </message>
    <message>
        <source>No arrangement that fits {conveyor} has a lane as wide as the mold of {product}.</source>
        <extracomment>app/drawing/molding/pattern_editor.py</extracomment>
        <translation>Nenhum arranjo que caiba em {conveyor} tem pista da largura do molde de {product}.</translation>
    </message>
    <message>
        <source>No better plan found</source>
        <extracomment>app/pages/schedule/notices.py</extracomment>
        <translation>Nenhum plano melhor encontrado</translation>
    </message>
    <message>
        <source>No change on: {lines}.</source>
        <extracomment>app/paper/sections/changes.py</extracomment>
        <translation>Sem alteração em: {lines}.</translation>
    </message>
    <message>
        <source>No changeover</source>
        <extracomment>app/pages/schedule/drag.py</extracomment>
        <translation>Sem troca</translation>
    </message>
    <message>
        <source>No changeover rule names the attribute.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>Nenhuma regra de troca cita o atributo.</translation>
    </message>
    <message>
        <source>No column is headed {column}.</source>
        <extracomment>db/sheets/reading.py</extracomment>
        <translation>Nenhuma coluna tem o cabeçalho {column}.</translation>
    </message>
    <message>
        <source>No column is headed {column}. Which one holds it?</source>
        <extracomment>db/sheets/doubts.py</extracomment>
        <translation>Nenhuma coluna tem o cabeçalho {column}. Qual delas traz esse dado?</translation>
    </message>
    <message>
        <source>No copy of your unsaved work could be kept on this computer. Save it soon.</source>
        <extracomment>app/pages/files/recovery.py</extracomment>
        <translation>Não foi possível guardar neste computador uma cópia do trabalho não salvo. Salve-o logo.</translation>
    </message>
    <message>
        <source>No day is ticked. Tick one, or delete the row.</source>
        <extracomment>db/sheets/rosters.py</extracomment>
        <translation>Nenhum dia está marcado. Marque um ou exclua a linha.</translation>
    </message>
    <message>
        <source>No demand row has this customer.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>Nenhum registro de demanda tem este cliente.</translation>
    </message>
    <message>
        <source>No limit</source>
        <extracomment>solver/analysis/changes/site_limits.py</extracomment>
        <translation>Sem limite</translation>
    </message>
    <message>
        <source>No line above can make it.</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Nenhuma linha acima pode fabricá-lo.</translation>
    </message>
    <message>
        <source>No line at {site} can make {product}, and no route leads there from {sites}.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation>Nenhuma linha de {site} fabrica {product}, e não há rota de {sites} para lá.</translation>
    </message>
    <message>
        <source>No line below can make it.</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Nenhuma linha abaixo pode fabricá-lo.</translation>
    </message>
    <message>
        <source>No line can make it</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Nenhuma linha o fabrica</translation>
    </message>
    <message>
        <source>No line can make {product}, and there is not enough in stock.</source>
        <extracomment>solver/analysis/whatif/promise.py</extracomment>
        <translation>Nenhuma linha fabrica {product}, e não há estoque suficiente.</translation>
    </message>
    <message>
        <source>No line can make {product}.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation>Nenhuma linha fabrica {product}.</translation>
    </message>
    <message>
        <source>No longer open, so taken as shipped: {orders}.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation>Não estão mais em aberto, e contam como expedidos: {orders}.</translation>
    </message>
    <message>
        <source>No lot, batch or pin explains it. Try shortening its last run.</source>
        <extracomment>solver/plan/surplus.py</extracomment>
        <translation>Nenhum lote mínimo, batelada ou fixação explica isso. Tente encurtar o seu último lote.</translation>
    </message>
    <message>
        <source>No maximum stock</source>
        <extracomment>solver/analysis/changes/site_limits.py</extracomment>
        <translation>Sem estoque máximo</translation>
    </message>
    <message>
        <source>No mold is exactly as wide as one of the arrangement&apos;s lanes.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>Nenhum molde tem a largura exata de uma das pistas do arranjo.</translation>
    </message>
    <message>
        <source>No mold is this wide</source>
        <extracomment>app/pages/plant/molding/arrangements.py</extracomment>
        <translation>Nenhum molde tem esta largura</translation>
    </message>
    <message>
        <source>No more changeovers allowed</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Limite de trocas atingido</translation>
    </message>
    <message>
        <source>No order suffers.</source>
        <extracomment>app/commands/breakdown.py</extracomment>
        <translation>Nenhum pedido é prejudicado.</translation>
    </message>
    <message>
        <source>No other order misses its period for it, but these end up further past their due: {orders}.</source>
        <extracomment>solver/analysis/whatif/promise.py</extracomment>
        <translation>Nenhum outro pedido perde o seu período por causa dele, mas estes terminam mais tarde, fora do prazo: {orders}.</translation>
    </message>
    <message>
        <source>No pattern fits {line}: check the widths of its lanes, and that there are enough molds.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>Nenhum padrão serve para {line}: confira as larguras das pistas e se há moldes suficientes.</translation>
    </message>
    <message>
        <source>No period would be left. Add new periods, or roll to an earlier one.</source>
        <extracomment>solver/analysis/rolling/roll.py</extracomment>
        <translation>Não sobraria nenhum período. Acrescente novos períodos ou avance para um anterior.</translation>
    </message>
    <message>
        <source>No plan was found that breaks fewer rules, even with no pins.</source>
        <extracomment>app/pages/schedule/editor.py</extracomment>
        <translation>Não foi encontrado um plano que descumpra menos regras, mesmo sem fixações.</translation>
    </message>
    <message>
        <source>No plan was found that keeps every rule. This is the best one found, and it falls short:</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Não foi encontrado um plano que cumpra todas as regras. Este é o melhor encontrado, e tem estas falhas:</translation>
    </message>
    <message>
        <source>No plan yet</source>
        <extracomment>app/shell/plan_page.py</extracomment>
        <translation>Ainda não há plano</translation>
    </message>
    <message>
        <source>No problems</source>
        <extracomment>app/shell/status/problems.py</extracomment>
        <translation>Sem problemas</translation>
    </message>
    <message>
        <source>No product draws it yet</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>Nenhum produto o consome ainda</translation>
    </message>
    <message>
        <source>No product draws the syrup.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>Nenhum produto consome o xarope.</translation>
    </message>
    <message>
        <source>No product has the attribute.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>Nenhum produto tem o atributo.</translation>
    </message>
    <message>
        <source>No product has this value of the attribute.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>Nenhum produto tem este valor do atributo.</translation>
    </message>
    <message>
        <source>No product is made with mold {mold}.</source>
        <extracomment>app/drawing/molding/pattern_editor.py</extracomment>
        <translation>Nenhum produto é feito com o molde {mold}.</translation>
    </message>
    <message>
        <source>No product is made with the mold.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>Nenhum produto é feito com o molde.</translation>
    </message>
    <message>
        <source>No product matches the filter.</source>
        <extracomment>app/pages/stock/page.py</extracomment>
        <translation>Nenhum produto corresponde ao filtro.</translation>
    </message>
    <message>
        <source>No product needs the tool.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>Nenhum produto precisa da ferramenta.</translation>
    </message>
    <message>
        <source>No product, order or customer has that name.</source>
        <extracomment>app/pages/schedule/finding.py</extracomment>
        <translation>Nenhum produto, pedido ou cliente tem esse nome.</translation>
    </message>
    <message>
        <source>No promise can be made</source>
        <extracomment>solver/analysis/whatif/promise.py</extracomment>
        <translation>Não é possível prometer</translation>
    </message>
    <message>
        <source>No recent files</source>
        <extracomment>app/pages/files/feature.py</extracomment>
        <translation>Nenhum arquivo recente</translation>
    </message>
    <message>
        <source>No run changes.</source>
        <extracomment>app/commands/breakdown.py</extracomment>
        <translation>Nenhum lote é alterado.</translation>
    </message>
    <message>
        <source>No run selected</source>
        <extracomment>app/pages/schedule/details.py</extracomment>
        <translation>Nenhum lote selecionado</translation>
    </message>
    <message>
        <source>No runs.</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Nenhum lote.</translation>
    </message>
    <message>
        <source>No sheet here is named after a table, such as products or demand. Import it as one table.</source>
        <extracomment>db/sheets/plants.py</extracomment>
        <translation>Nenhuma aba tem o nome de uma tabela, como produtos ou demanda. Importe o arquivo como uma tabela só.</translation>
    </message>
    <message>
        <source>No shift</source>
        <extracomment>app/drawing/gantt/legend.py</extracomment>
        <translation>Fora de turno</translation>
    </message>
    <message>
        <source>No shift: {stretch}</source>
        <extracomment>app/drawing/gantt/tips.py</extracomment>
        <translation>Fora de turno: {stretch}</translation>
    </message>
    <message>
        <source>No smaller batch of {name} can be mixed.</source>
        <extracomment>solver/plan/surplus.py</extracomment>
        <translation>Não é possível preparar uma batelada menor de {name}.</translation>
    </message>
    <message>
        <source>No storage limit</source>
        <extracomment>solver/analysis/changes/site_limits.py</extracomment>
        <translation>Armazenagem sem limite</translation>
    </message>
    <message>
        <source>No table has been imported yet, so there is nothing to read again.</source>
        <extracomment>app/commands/refresh.py</extracomment>
        <translation>Nenhuma tabela foi importada ainda, então não há o que reler.</translation>
    </message>
    <message>
        <source>No tank feeds {line}, so it can make nothing with syrup.</source>
        <extracomment>solver/plant/clock_advice.py</extracomment>
        <translation>Nenhum tanque abastece {line}, então ela não pode fazer nada com xarope.</translation>
    </message>
    <message>
        <source>No valid pattern was found for {product} on {lines}.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation>Não foi encontrado um padrão válido para {product} em {lines}.</translation>
    </message>
    <message>
        <source>No way was found to deliver it within the horizon without making something else later.</source>
        <extracomment>solver/analysis/whatif/promise.py</extracomment>
        <translation>Não foi encontrada uma forma de entregá-lo dentro do horizonte sem atrasar outra coisa.</translation>
    </message>
    <message>
        <source>No way was found to mix this batch in {tank} and keep every rule.</source>
        <extracomment>solver/analysis/fitting.py</extracomment>
        <translation>Não foi encontrado um modo de preparar esta batelada em {tank} cumprindo todas as regras.</translation>
    </message>
    <message>
        <source>No&amp;te</source>
        <extracomment>app/pages/scenarios/naming.py</extracomment>
        <translation>&amp;Observação</translation>
    </message>
    <message>
        <source>No, each stands alone</source>
        <extracomment>db/sheets/running_totals.py</extracomment>
        <translation>Não, cada uma vale por si</translation>
    </message>
    <message>
        <source>No, it ends as that day starts</source>
        <extracomment>db/sheets/timing.py</extracomment>
        <translation>Não, termina quando esse dia começa</translation>
    </message>
    <message>
        <source>No, they allow for it</source>
        <extracomment>db/sheets/multipliers.py</extracomment>
        <translation>Não, elas já consideram isso</translation>
    </message>
    <message>
        <source>No, they are cancelled</source>
        <extracomment>db/sheets/statuses.py</extracomment>
        <translation>Não, estão cancelados</translation>
    </message>
    <message>
        <source>No, they are closed</source>
        <extracomment>db/sheets/statuses.py</extracomment>
        <translation>Não, estão encerrados</translation>
    </message>
    <message>
        <source>No.</source>
        <extracomment>app/paper/sections/syrup.py</extracomment>
        <translation>Nº</translation>
    </message>
    <message>
        <source>No: it is clean again at the start of every period. Blank: yes.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Não: começa cada período limpa. Em branco: sim.</translation>
    </message>
    <message>
        <source>None</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <source>None of the headings is a column of this table.</source>
        <extracomment>db/sheets/reading.py</extracomment>
        <translation>Nenhum dos cabeçalhos é uma coluna desta tabela.</translation>
    </message>
    <message>
        <source>None of the rows is for a product of the plant.</source>
        <extracomment>db/sheets/statuses.py</extracomment>
        <translation>Nenhum dos registros é de um produto da fábrica.</translation>
    </message>
    <message>
        <source>None of these was found to help. The Orders page gives the reason for anything late.</source>
        <extracomment>solver/analysis/whatif/remedies.py</extracomment>
        <translation>Nenhuma destas medidas trouxe ganho na busca. A página Pedidos dá o motivo de cada atraso.</translation>
    </message>
    <message>
        <source>None: every order due by the end of this week is ready in time.</source>
        <extracomment>app/paper/sections/overview.py</extracomment>
        <translation>Nenhum: todos os pedidos com prazo até o fim desta semana ficam prontos a tempo.</translation>
    </message>
    <message>
        <source>None: it goes to stock or to extra sales.</source>
        <extracomment>app/pages/schedule/run_text.py</extracomment>
        <translation>Nenhum: vai para o estoque ou para vendas extras.</translation>
    </message>
    <message>
        <source>None: the line is already set up.</source>
        <extracomment>app/pages/schedule/run_text.py</extracomment>
        <translation>Nenhuma: a linha já está preparada.</translation>
    </message>
    <message>
        <source>Normal</source>
        <extracomment>app/pages/plant/priorities.py</extracomment>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Not all of {file} was read as it stands.</source>
        <extracomment>app/pages/files/session.py</extracomment>
        <translation>Nem tudo em {file} foi lido como está.</translation>
    </message>
    <message>
        <source>Not before {start}</source>
        <extracomment>app/pages/schedule/run_text.py</extracomment>
        <translation>Não antes de {start}</translation>
    </message>
    <message>
        <source>Not covered</source>
        <extracomment>app/paper/order_words.py</extracomment>
        <translation>Não atendido</translation>
    </message>
    <message>
        <source>Not in the sheet, so now 0: {products}.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation>Não estão na planilha, e passam a 0: {products}.</translation>
    </message>
    <message>
        <source>Not issued</source>
        <extracomment>app/paper/page_frame.py</extracomment>
        <translation>Não emitido</translation>
    </message>
    <message>
        <source>Not issued. Issuing keeps a read-only copy as issue {number}.</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>Não emitido. Ao emitir, uma cópia somente leitura fica guardada como emissão {number}.</translation>
    </message>
    <message>
        <source>Not solved</source>
        <extracomment>solver/analysis/compare/comparison.py</extracomment>
        <translation>Não otimizado</translation>
    </message>
    <message>
        <source>Not tried: {names}</source>
        <extracomment>solver/analysis/whatif/remedies.py</extracomment>
        <translation>Não testadas: {names}</translation>
    </message>
    <message>
        <source>Not worked</source>
        <extracomment>app/paper/sections/swatches.py</extracomment>
        <translation>Fora de turno</translation>
    </message>
    <message>
        <source>Note</source>
        <extracomment>app/commands/scenarios.py</extracomment>
        <translation>Observação</translation>
    </message>
    <message>
        <source>Note: {note}</source>
        <extracomment>app/paper/sections/molds.py</extracomment>
        <translation>Observação: {note}</translation>
    </message>
    <message>
        <source>Notes</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Observações</translation>
    </message>
    <message>
        <source>Nothing before the breakdown changes. You see the repair before it is applied.</source>
        <extracomment>app/pages/progress/breakdown_dialog.py</extracomment>
        <translation>Nada muda antes da quebra. Você vê o reparo antes de aplicá-lo.</translation>
    </message>
    <message>
        <source>Nothing before this moment changes. Default: the file&apos;s stored now, and never the computer&apos;s clock.</source>
        <extracomment>app/commands/promise.py</extracomment>
        <translation>Nada muda antes deste momento. Padrão: o agora salvo no arquivo, e nunca o relógio do computador.</translation>
    </message>
    <message>
        <source>Nothing before this moment will change, and no run will be added there.</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Nada mudará antes deste momento, e nenhum lote será incluído ali.</translation>
    </message>
    <message>
        <source>Nothing can be mounted yet</source>
        <extracomment>app/pages/plant/molding/machines.py</extracomment>
        <translation>Ainda não há o que montar</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation>Nada mudou.</translation>
    </message>
    <message>
        <source>Nothing is planned before this moment. A later one holds until the computer&apos;s clock reaches it, and an earlier one until the file is closed.</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Nada é planejado antes deste momento. Um momento futuro vale até o relógio do computador alcançá-lo, e um passado, até o arquivo ser fechado.</translation>
    </message>
    <message>
        <source>Nothing is wrong with the plant or its plan.</source>
        <extracomment>app/shell/status/problems.py</extracomment>
        <translation>Não há nada de errado com a fábrica nem com o plano.</translation>
    </message>
    <message>
        <source>Nothing planned</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
        <translation>Nada programado</translation>
    </message>
    <message>
        <source>Nothing sent on the route would arrive inside the horizon.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>Nada enviado pela rota chegaria dentro do horizonte.</translation>
    </message>
    <message>
        <source>Nothing stands in the way of putting it on time ({effect}).</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation>Nada impede colocá-lo no prazo ({effect}).</translation>
    </message>
    <message>
        <source>Nothing to compare yet</source>
        <extracomment>app/pages/scenarios/compare/page.py</extracomment>
        <translation>Ainda não há o que comparar</translation>
    </message>
    <message>
        <source>Nothing to print</source>
        <extracomment>app/paper/pack.py</extracomment>
        <translation>Nada a imprimir</translation>
    </message>
    <message>
        <source>Nothing was pasted. Row {row} of the block, under {column}: {reason}</source>
        <extracomment>app/widgets/grid/clipboard.py</extracomment>
        <translation>Nada foi colado. Linha {row} do bloco, coluna {column}: {reason}</translation>
    </message>
    <message>
        <source>Nothing was pasted: the block reaches past the table&apos;s edge.</source>
        <extracomment>app/pages/progress/entry_table.py</extracomment>
        <translation>Nada foi colado: o bloco ultrapassa a borda da tabela.</translation>
    </message>
    <message>
        <source>Nothing was pasted: the clipboard does not hold a block of cells.</source>
        <extracomment>app/widgets/grid/clipboard.py</extracomment>
        <translation>Nada foi colado: a área de transferência não contém um bloco de células.</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <extracomment>app/commands/refresh.py</extracomment>
        <translation>Nada foi gravado.</translation>
    </message>
    <message>
        <source>Now</source>
        <extracomment>app/drawing/gantt/chart.py</extracomment>
        <translation>Agora</translation>
    </message>
    <message>
        <source>Now late or short: {orders}.</source>
        <extracomment>db/refreshing/effect.py</extracomment>
        <translation>Agora atrasados ou incompletos: {orders}.</translation>
    </message>
    <message>
        <source>Now on time: {orders}.</source>
        <extracomment>db/refreshing/effect.py</extracomment>
        <translation>Agora no prazo: {orders}.</translation>
    </message>
    <message>
        <source>Now: filled ones are mounted</source>
        <extracomment>app/pages/plant/inventory.py</extracomment>
        <translation>Agora: os preenchidos estão montados</translation>
    </message>
    <message>
        <source>Numbers: 250; 250; 325</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation>Números: 250; 250; 325</translation>
    </message>
    <message>
        <source>OK</source>
        <extracomment>app/widgets/messages.py</extracomment>
        <translation>OK</translation>
    </message>
    <message>
        <source>Objective</source>
        <extracomment>app/pages/plant/basics.py</extracomment>
        <translation>Objetivo</translation>
    </message>
    <message>
        <source>Of a CSV file, such as cp1252.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>De um arquivo CSV, como cp1252.</translation>
    </message>
    <message>
        <source>Of making it on this line.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>De fabricá-lo nesta linha.</translation>
    </message>
    <message>
        <source>Of sending it.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>De enviá-lo.</translation>
    </message>
    <message>
        <source>Of that syrup, at the horizon&apos;s start.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Desse xarope, no início do horizonte.</translation>
    </message>
    <message>
        <source>Of the belt.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Da esteira.</translation>
    </message>
    <message>
        <source>On a face and on a conveyor.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Na face e na esteira.</translation>
    </message>
    <message>
        <source>On a molding line it may be a structure: 20 Tray A + 4 Tray B.</source>
        <extracomment>db/sheets/runs.py</extracomment>
        <translation>Em uma linha de moldagem, pode ser uma estrutura: 20 Bandeja A + 4 Bandeja B.</translation>
    </message>
    <message>
        <source>On the clock</source>
        <extracomment>app/pages/plant/basics.py</extracomment>
        <translation>No relógio</translation>
    </message>
    <message>
        <source>On the next day, if it is not after the start.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>No dia seguinte, se não for depois do início.</translation>
    </message>
    <message>
        <source>On time</source>
        <extracomment>app/pages/scenarios/compare/tables.py</extracomment>
        <translation>No prazo</translation>
    </message>
    <message>
        <source>Once ramp-up is over.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Depois de terminada a partida.</translation>
    </message>
    <message>
        <source>Once the plant has lines and a horizon, this shows the hours that demand needs.</source>
        <extracomment>app/pages/plant/demand.py</extracomment>
        <translation>Quando a fábrica tiver linhas e um horizonte, aparecem aqui as horas que a demanda exige.</translation>
    </message>
    <message>
        <source>One filler bottles eight drinks from four syrups.</source>
        <extracomment>db/examples.py</extracomment>
        <translation>Uma envasadora engarrafa oito bebidas feitas de quatro xaropes.</translation>
    </message>
    <message>
        <source>One freezer fills a cold store with ten flavors, day by day.</source>
        <extracomment>db/examples.py</extracomment>
        <translation>Uma produtora abastece a câmara fria com dez sabores, dia a dia.</translation>
    </message>
    <message>
        <source>One from Attributes, or syrup, tool or color.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Um de Atributos, ou syrup, tool ou color.</translation>
    </message>
    <message>
        <source>One more order, on top of all the others.</source>
        <extracomment>solver/analysis/changes/market.py</extracomment>
        <translation>Um pedido a mais, além de todos os outros.</translation>
    </message>
    <message>
        <source>One of that line&apos;s conveyors.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Uma das esteiras dessa linha.</translation>
    </message>
    <message>
        <source>One of the pair.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Um produto do par.</translation>
    </message>
    <message>
        <source>One of the searches ended early: {reason} The plan is the best that was found.</source>
        <extracomment>solver/search/incumbent.py</extracomment>
        <translation>Uma das buscas terminou antes da hora: {reason} O plano é o melhor que foi encontrado.</translation>
    </message>
    <message>
        <source>One of: {choices}.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation>Uma destas opções: {choices}.</translation>
    </message>
    <message>
        <source>One quantity is merged over several columns. Give each its own.</source>
        <extracomment>db/sheets/groups.py</extracomment>
        <translation>Uma quantidade está mesclada em várias colunas. Dê a cada uma a sua.</translation>
    </message>
    <message>
        <source>One quantity is merged over several rows. Unmerge it, and give each row its own.</source>
        <extracomment>db/sheets/groups.py</extracomment>
        <translation>Uma quantidade está mesclada em várias linhas. Desfaça a mesclagem e dê a cada linha a sua.</translation>
    </message>
    <message>
        <source>One-way transfers between sites.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Transferências entre locais, em um só sentido.</translation>
    </message>
    <message>
        <source>Only a .lotwright file has scenarios. Leave out --scenario.</source>
        <extracomment>app/commands/inputs.py</extracomment>
        <translation>Só um arquivo .lotwright tem cenários. Retire --scenario.</translation>
    </message>
    <message>
        <source>Only a .lotwright file has scenarios. “lotwright convert” makes one.</source>
        <extracomment>app/commands/questions.py</extracomment>
        <translation>Só um arquivo .lotwright tem cenários. “lotwright convert” cria um.</translation>
    </message>
    <message>
        <source>Only a .lotwright file remembers what orders took from forecasts, and the goods held for them.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation>Só um arquivo .lotwright lembra o que os pedidos consumiram das previsões, e o estoque guardado para eles.</translation>
    </message>
    <message>
        <source>Only a .lotwright file remembers where its tables came from.</source>
        <extracomment>app/commands/refresh.py</extracomment>
        <translation>Só um arquivo .lotwright lembra de onde vieram as suas tabelas.</translation>
    </message>
    <message>
        <source>Only a plan that is up to date can be issued. Solve first.</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>Só é possível emitir um plano atualizado. Otimize primeiro.</translation>
    </message>
    <message>
        <source>Only move this line&apos;s runs later</source>
        <extracomment>solver/analysis/breakdown/repairs.py</extracomment>
        <translation>Só adiar os lotes desta linha</translation>
    </message>
    <message>
        <source>Only re-size the runs of the starting plan.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation>Só redimensiona os lotes do plano inicial.</translation>
    </message>
    <message>
        <source>Only runs of the same product or pattern on one line can be joined.</source>
        <extracomment>solver/plan/edits/reshaping.py</extracomment>
        <translation>Só é possível juntar lotes do mesmo produto ou padrão, em uma mesma linha.</translation>
    </message>
    <message>
        <source>Only the orders that are behind.</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation>Só os pedidos atrasados.</translation>
    </message>
    <message>
        <source>Only the rows of “{value}” were read.</source>
        <extracomment>db/sheets/statuses.py</extracomment>
        <translation>Só os registros de “{value}” foram lidos.</translation>
    </message>
    <message>
        <source>Only the {count} ticked</source>
        <extracomment>app/pages/scenarios/fields.py</extracomment>
        <translation>Só os itens marcados ({count})</translation>
    </message>
    <message>
        <source>Only those behind</source>
        <extracomment>app/pages/orders/page.py</extracomment>
        <translation>Só os atrasados</translation>
    </message>
    <message>
        <source>Only two different products with molds can be incompatible.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>Só dois produtos diferentes, ambos com molde, podem ser incompatíveis.</translation>
    </message>
    <message>
        <source>Open</source>
        <extracomment>app/pages/files/feature.py</extracomment>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <extracomment>app/pages/files/feature.py</extracomment>
        <translation>Abrir arq&amp;uivo recente</translation>
    </message>
    <message>
        <source>Open a page with a chart, such as Schedule or Stock.</source>
        <extracomment>app/pages/printing/images.py</extracomment>
        <translation>Abra uma página com gráfico, como Programação ou Estoque.</translation>
    </message>
    <message>
        <source>Open a plan</source>
        <extracomment>app/pages/files/exchange.py</extracomment>
        <translation>Abrir um plano</translation>
    </message>
    <message>
        <source>Open a plan from JSON…</source>
        <extracomment>app/pages/files/feature.py</extracomment>
        <translation>Abrir um plano em JSON…</translation>
    </message>
    <message>
        <source>Open its plant first, and then open this file again.</source>
        <extracomment>app/pages/files/feature.py</extracomment>
        <translation>Abra primeiro a fábrica dele e depois abra este arquivo de novo.</translation>
    </message>
    <message>
        <source>Opening</source>
        <extracomment>app/pages/stock/tables.py</extracomment>
        <translation>Inicial</translation>
    </message>
    <message>
        <source>Opening stock</source>
        <extracomment>app/paper/order_words.py</extracomment>
        <translation>Estoque inicial</translation>
    </message>
    <message>
        <source>Opening stock, and the band within which stock must stay.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O estoque inicial e a faixa em que o estoque deve ficar.</translation>
    </message>
    <message>
        <source>Open…</source>
        <extracomment>app/pages/files/welcome.py</extracomment>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Or try an example</source>
        <extracomment>app/pages/files/welcome.py</extracomment>
        <translation>Ou experimente um exemplo</translation>
    </message>
    <message>
        <source>Order</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation>Pedido</translation>
    </message>
    <message>
        <source>Order or run</source>
        <extracomment>app/pages/stock/leads.py</extracomment>
        <translation>Pedido ou lote</translation>
    </message>
    <message>
        <source>Order {name}</source>
        <extracomment>app/pages/schedule/finding.py</extracomment>
        <translation>Pedido {name}</translation>
    </message>
    <message>
        <source>Order, customer, product or site</source>
        <extracomment>app/pages/orders/page.py</extracomment>
        <translation>Pedido, cliente, produto ou local</translation>
    </message>
    <message>
        <source>Orders</source>
        <extracomment>app/pages/orders/feature.py</extracomment>
        <translation>Pedidos</translation>
    </message>
    <message>
        <source>Orders and forecasts</source>
        <extracomment>app/pages/plant/demand.py</extracomment>
        <translation>Pedidos e previsões</translation>
    </message>
    <message>
        <source>Orders and forecasts. Rows add up.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Pedidos e previsões. Os registros se somam.</translation>
    </message>
    <message>
        <source>Orders at risk</source>
        <extracomment>app/paper/sections/overview.py</extracomment>
        <translation>Pedidos em risco</translation>
    </message>
    <message>
        <source>Orders due</source>
        <extracomment>solver/analysis/compare/figures.py</extracomment>
        <translation>Pedidos a entregar</translation>
    </message>
    <message>
        <source>Orders for {product} in {period} come to {units}. To go lower, change them in the list.</source>
        <extracomment>solver/plant/demand_grid.py</extracomment>
        <translation>Os pedidos de {product} em {period} somam {units}. Para reduzir mais, altere-os na lista.</translation>
    </message>
    <message>
        <source>Orders made late: {count}</source>
        <extracomment>app/pages/schedule/notices.py</extracomment>
        <translation>Pedidos que atrasaram: {count}</translation>
    </message>
    <message>
        <source>Orders ready within their period, but after they are due</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Pedidos prontos dentro do período, mas após o prazo</translation>
    </message>
    <message>
        <source>Orders that suffer</source>
        <extracomment>app/commands/breakdown.py</extracomment>
        <translation>Pedidos prejudicados</translation>
    </message>
    <message>
        <source>Orders that suffer ({count})</source>
        <extracomment>app/pages/progress/repair_dialog.py</extracomment>
        <translation>Pedidos prejudicados ({count})</translation>
    </message>
    <message>
        <source>Other</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Outro</translation>
    </message>
    <message>
        <source>Other bottle or size, from the name</source>
        <extracomment>solver/plant/changeover_rules.py</extracomment>
        <translation>Outra embalagem ou tamanho, pelo nome</translation>
    </message>
    <message>
        <source>Other changeover</source>
        <extracomment>app/paper/sections/changes.py</extracomment>
        <translation>Troca diferente</translation>
    </message>
    <message>
        <source>Other color</source>
        <extracomment>solver/plant/changeover_rules.py</extracomment>
        <translation>Outra cor</translation>
    </message>
    <message>
        <source>Other description</source>
        <extracomment>solver/plant/changeover_rules.py</extracomment>
        <translation>Outra descrição</translation>
    </message>
    <message>
        <source>Other die</source>
        <extracomment>solver/plant/changeover_rules.py</extracomment>
        <translation>Outra matriz</translation>
    </message>
    <message>
        <source>Other end time</source>
        <extracomment>app/paper/sections/changes.py</extracomment>
        <translation>Outro horário de término</translation>
    </message>
    <message>
        <source>Other family, from the name</source>
        <extracomment>solver/plant/changeover_rules.py</extracomment>
        <translation>Outra família, pelo nome</translation>
    </message>
    <message>
        <source>Other note</source>
        <extracomment>app/paper/sections/changes.py</extracomment>
        <translation>Observação diferente</translation>
    </message>
    <message>
        <source>Other products: {count}</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Outros produtos: {count}</translation>
    </message>
    <message>
        <source>Other rows use this name. Type a new one, or delete the whole row.</source>
        <extracomment>app/widgets/grid/rows.py</extracomment>
        <translation>Outros registros usam este nome. Digite um novo ou exclua o registro inteiro.</translation>
    </message>
    <message>
        <source>Other syrup</source>
        <extracomment>solver/plant/changeover_rules.py</extracomment>
        <translation>Outro xarope</translation>
    </message>
    <message>
        <source>Other unit</source>
        <extracomment>solver/plant/changeover_rules.py</extracomment>
        <translation>Outra unidade</translation>
    </message>
    <message>
        <source>Others</source>
        <extracomment>app/widgets/sheets/banner.py</extracomment>
        <translation>Outras</translation>
    </message>
    <message>
        <source>Out of date</source>
        <extracomment>app/shell/status/worth.py</extracomment>
        <translation>Desatualizado</translation>
    </message>
    <message>
        <source>Outlasts all orders</source>
        <extracomment>app/pages/stock/shades.py</extracomment>
        <translation>Cobre todos os pedidos</translation>
    </message>
    <message>
        <source>Output</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation>Volume produzido</translation>
    </message>
    <message>
        <source>Output per hour: {units}</source>
        <extracomment>app/drawing/molding/pattern_editor.py</extracomment>
        <translation>Produção por hora: {units}</translation>
    </message>
    <message>
        <source>Overdue from the start</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Vencido desde o início</translation>
    </message>
    <message>
        <source>Overtime</source>
        <extracomment>app/pages/plant/working_time.py</extracomment>
        <translation>Hora extra</translation>
    </message>
    <message>
        <source>Overtime on {day}</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>Hora extra em {day}</translation>
    </message>
    <message>
        <source>Overview</source>
        <extracomment>app/paper/choices.py</extracomment>
        <translation>Visão geral</translation>
    </message>
    <message>
        <source>Overview of the day</source>
        <extracomment>app/paper/sections/overview.py</extracomment>
        <translation>Visão geral do dia</translation>
    </message>
    <message>
        <source>Overview of the shift</source>
        <extracomment>app/paper/sections/overview.py</extracomment>
        <translation>Visão geral do turno</translation>
    </message>
    <message>
        <source>Overview of the week</source>
        <extracomment>app/paper/sections/overview.py</extracomment>
        <translation>Visão geral da semana</translation>
    </message>
    <message>
        <source>Overview of the whole horizon</source>
        <extracomment>app/drawing/gantt/overview.py</extracomment>
        <translation>Visão geral do horizonte inteiro</translation>
    </message>
    <message>
        <source>Overwrite their changes</source>
        <extracomment>app/pages/files/session.py</extracomment>
        <translation>Sobrescrever as alterações</translation>
    </message>
    <message>
        <source>P&amp;aper</source>
        <extracomment>app/pages/printing/form.py</extracomment>
        <translation>P&amp;apel</translation>
    </message>
    <message>
        <source>P&amp;roblems</source>
        <extracomment>app/shell/status/feature.py</extracomment>
        <translation>P&amp;roblemas</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>Arquivos PDF (*.pdf)</translation>
    </message>
    <message>
        <source>PLANT is a .lotwright, .json or .xlsx file, a folder of CSV files, or one of these:</source>
        <extracomment>app/commands/window.py</extracomment>
        <translation>PLANT é um arquivo .lotwright, .json ou .xlsx, uma pasta de arquivos CSV ou um destes:</translation>
    </message>
    <message>
        <source>PNG images (*.png)</source>
        <extracomment>app/pages/printing/images.py</extracomment>
        <translation>Imagens PNG (*.png)</translation>
    </message>
    <message>
        <source>Page</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>Página</translation>
    </message>
    <message>
        <source>Page {page} of {pages}</source>
        <extracomment>app/paper/page_frame.py</extracomment>
        <translation>Página {page} de {pages}</translation>
    </message>
    <message>
        <source>Pages</source>
        <extracomment>app/shell/pages.py</extracomment>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Pages for things that this plant does not use yet</source>
        <extracomment>app/shell/pages.py</extracomment>
        <translation>Páginas de recursos que esta fábrica ainda não usa</translation>
    </message>
    <message>
        <source>Paid once in every molding changeover.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Pago uma vez a cada troca de moldes.</translation>
    </message>
    <message>
        <source>Pairs that cannot be molded at the same time.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Pares que não podem ser moldados ao mesmo tempo.</translation>
    </message>
    <message>
        <source>Parts lost in ramp-up {within}, against the full rate: {count}.</source>
        <extracomment>app/paper/sections/dies.py</extracomment>
        <translation>Peças perdidas na partida {within}, em relação ao ritmo pleno: {count}.</translation>
    </message>
    <message>
        <source>Parts overlap</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Etapas simultâneas</translation>
    </message>
    <message>
        <source>Paste</source>
        <extracomment>app/widgets/grid/view.py</extracomment>
        <translation>Colar</translation>
    </message>
    <message>
        <source>Pattern</source>
        <extracomment>app/pages/schedule/run_rows.py</extracomment>
        <translation>Padrão de moldagem</translation>
    </message>
    <message>
        <source>Pattern on {line}</source>
        <extracomment>app/drawing/molding/pattern_dialog.py</extracomment>
        <translation>Padrão de moldagem em {line}</translation>
    </message>
    <message>
        <source>Patterns that do not fit their machine</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Padrões de moldagem que não cabem na máquina</translation>
    </message>
    <message>
        <source>Period</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Período</translation>
    </message>
    <message>
        <source>Period values</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Valores por período</translation>
    </message>
    <message>
        <source>Periods</source>
        <extracomment>app/pages/stock/page.py</extracomment>
        <translation>Períodos</translation>
    </message>
    <message>
        <source>Periods of any other length can be typed into the table.</source>
        <extracomment>app/pages/plant/basics.py</extracomment>
        <translation>Períodos de outra duração podem ser digitados na tabela.</translation>
    </message>
    <message>
        <source>Periods on the way.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Períodos a caminho.</translation>
    </message>
    <message>
        <source>Periods overlap: the one before ends on {end}, and this one starts on {start}.</source>
        <extracomment>solver/plant/consistency.py</extracomment>
        <translation>Os períodos se sobrepõem: o anterior termina em {end}, e este começa em {start}.</translation>
    </message>
    <message>
        <source>Pin in sequence</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Fixar na sequência</translation>
    </message>
    <message>
        <source>Pinned in sequence</source>
        <extracomment>app/drawing/gantt/legend.py</extracomment>
        <translation>Fixado na sequência</translation>
    </message>
    <message>
        <source>Places that make or hold stock, and the routes between them.</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>Lugares que produzem ou guardam estoque, e as rotas entre eles.</translation>
    </message>
    <message>
        <source>Places that make or hold stock.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Lugares que produzem ou guardam estoque.</translation>
    </message>
    <message>
        <source>Plan</source>
        <extracomment>app/commands/scenarios.py</extracomment>
        <translation>Plano</translation>
    </message>
    <message>
        <source>Plan from</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Planejar a partir de</translation>
    </message>
    <message>
        <source>Plan {number}</source>
        <extracomment>app/pages/scenarios/scenarios.py</extracomment>
        <translation>Plano {number}</translation>
    </message>
    <message>
        <source>Planned</source>
        <extracomment>app/paper/workbook.py</extracomment>
        <translation>Planejado</translation>
    </message>
    <message>
        <source>Planned by the period</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Planejado por período</translation>
    </message>
    <message>
        <source>Plans cannot be solved or re-sized.</source>
        <extracomment>app/shell/solving/compiling.py</extracomment>
        <translation>Não é possível otimizar nem redimensionar planos.</translation>
    </message>
    <message>
        <source>Plans production where changeovers are expensive. With no command, it opens the window.</source>
        <extracomment>app/cli.py</extracomment>
        <translation>Planeja a produção onde as trocas custam caro. Sem comando, abre a janela.</translation>
    </message>
    <message>
        <source>Plant</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Fábrica</translation>
    </message>
    <message>
        <source>Plant template</source>
        <extracomment>app/pages/importing/exporting.py</extracomment>
        <translation>Modelo de fábrica</translation>
    </message>
    <message>
        <source>Plant {number}</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Fábrica {number}</translation>
    </message>
    <message>
        <source>Plants and plans</source>
        <extracomment>app/pages/files/feature.py</extracomment>
        <translation>Fábricas e planos</translation>
    </message>
    <message>
        <source>Preparing the pages…</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>Preparando as páginas…</translation>
    </message>
    <message>
        <source>Press Solve to make one.</source>
        <extracomment>app/shell/status/worth.py</extracomment>
        <translation>Clique em Otimizar para criar um.</translation>
    </message>
    <message>
        <source>Press {number}</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Injetora {number}</translation>
    </message>
    <message>
        <source>Presses that share dies, and ramp up after a change</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Injetoras que compartilham matrizes e têm partida lenta após a troca</translation>
    </message>
    <message>
        <source>Previous run (Shift+F3)</source>
        <extracomment>app/pages/schedule/find_bar.py</extracomment>
        <translation>Lote anterior (Shift+F3)</translation>
    </message>
    <message>
        <source>Price a plan and list the rules that it breaks.</source>
        <extracomment>app/commands/check.py</extracomment>
        <translation>Calcula o custo de um plano e lista as regras que ele descumpre.</translation>
    </message>
    <message>
        <source>Print issue N of the week again.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Imprime de novo a emissão N da semana.</translation>
    </message>
    <message>
        <source>Print objective, costs, faults and warnings as JSON.</source>
        <extracomment>app/commands/check.py</extracomment>
        <translation>Mostra objetivo, custos, violações e avisos em JSON.</translation>
    </message>
    <message>
        <source>Print preview</source>
        <extracomment>app/pages/printing/preview.py</extracomment>
        <translation>Visualização da impressão</translation>
    </message>
    <message>
        <source>Print the orders as JSON.</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation>Mostra os pedidos em JSON.</translation>
    </message>
    <message>
        <source>Print the result as JSON.</source>
        <extracomment>app/commands/questions.py</extracomment>
        <translation>Mostra o resultado em JSON.</translation>
    </message>
    <message>
        <source>Print this day only: a date such as 2027-01-05, or Mon to Sun in the week.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Imprime só este dia: uma data como 2027-01-05, ou de Mon a Sun na semana.</translation>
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
        <source>Print this shift of the day only: 06:00, or 06:00-14:00.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Imprime só este turno do dia: 06:00, ou 06:00-14:00.</translation>
    </message>
    <message>
        <source>Print week</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>Imprimir semana</translation>
    </message>
    <message>
        <source>Printed {date} {time}</source>
        <extracomment>app/paper/page_frame.py</extracomment>
        <translation>Impresso em {date} às {time}</translation>
    </message>
    <message>
        <source>Priority</source>
        <extracomment>app/pages/plant/priorities.py</extracomment>
        <translation>Prioridade</translation>
    </message>
    <message>
        <source>Priority – Pick one, or type any weight. It multiplies the order&apos;s late cost on the clock.</source>
        <extracomment>app/pages/plant/priorities.py</extracomment>
        <translation>Prioridade – Escolha uma ou digite qualquer peso. No relógio, ele multiplica o custo de atraso do pedido.</translation>
    </message>
    <message>
        <source>Problems</source>
        <extracomment>app/shell/status/problem_tree.py</extracomment>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Problems (F8) lists what it breaks.</source>
        <extracomment>app/shell/solving/feature.py</extracomment>
        <translation>Problemas (F8) lista o que ele viola.</translation>
    </message>
    <message>
        <source>Problems ({count})</source>
        <extracomment>app/shell/status/problems.py</extracomment>
        <translation>Problemas ({count})</translation>
    </message>
    <message>
        <source>Problems and remarks</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>Problemas e observações</translation>
    </message>
    <message>
        <source>Problems lists them.</source>
        <extracomment>app/shell/status/worth.py</extracomment>
        <translation>Veja a lista em Problemas.</translation>
    </message>
    <message>
        <source>Problems lists what it needs.</source>
        <extracomment>app/shell/plan_page.py</extracomment>
        <translation>Veja em Problemas o que falta.</translation>
    </message>
    <message>
        <source>Product</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation>Produto</translation>
    </message>
    <message>
        <source>Product, order or customer</source>
        <extracomment>app/pages/schedule/find_bar.py</extracomment>
        <translation>Produto, pedido ou cliente</translation>
    </message>
    <message>
        <source>Production</source>
        <extracomment>solver/plan/evaluation.py</extracomment>
        <translation>Produção</translation>
    </message>
    <message>
        <source>Production planning for plants where changeovers are expensive</source>
        <extracomment>app/pages/files/welcome.py</extracomment>
        <translation>Planejamento da produção para fábricas onde as trocas custam caro</translation>
    </message>
    <message>
        <source>Products</source>
        <extracomment>app/drawing/molding/pattern_editor.py</extracomment>
        <translation>Produtos</translation>
    </message>
    <message>
        <source>Products of different colors cannot be molded together. Blank suits any.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Produtos de cores diferentes não podem ser moldados juntos. Em branco combina com qualquer cor.</translation>
    </message>
    <message>
        <source>Products: drag onto a lane</source>
        <extracomment>app/drawing/molding/pattern_editor.py</extracomment>
        <translation>Produtos: arraste para uma pista</translation>
    </message>
    <message>
        <source>Products: {count}</source>
        <extracomment>app/pages/stock/page.py</extracomment>
        <translation>Produtos: {count}</translation>
    </message>
    <message>
        <source>Products: {shown} of {count}</source>
        <extracomment>app/pages/stock/page.py</extracomment>
        <translation>Produtos: {shown} de {count}</translation>
    </message>
    <message>
        <source>Profit</source>
        <extracomment>app/pages/costs/page.py</extracomment>
        <translation>Lucro</translation>
    </message>
    <message>
        <source>Profit less own cost</source>
        <extracomment>solver/analysis/compare/figures.py</extracomment>
        <translation>Lucro menos o custo próprio</translation>
    </message>
    <message>
        <source>Progress is recorded until {until}, so the plan cannot start before then.</source>
        <extracomment>solver/analysis/rolling/roll.py</extracomment>
        <translation>Há produção apontada até {until}, por isso o plano não pode começar antes.</translation>
    </message>
    <message>
        <source>Progress is recorded. Stock and orders follow it once you re-plan or roll forward.</source>
        <extracomment>app/pages/progress/progress_dialog.py</extracomment>
        <translation>Produção apontada. O estoque e os pedidos a refletem depois de replanejar ou avançar o horizonte.</translation>
    </message>
    <message>
        <source>Progress of the queue</source>
        <extracomment>app/pages/scenarios/queue.py</extracomment>
        <translation>Andamento da fila</translation>
    </message>
    <message>
        <source>Progress of the search</source>
        <extracomment>app/pages/scenarios/question.py</extracomment>
        <translation>Andamento da busca</translation>
    </message>
    <message>
        <source>Put on</source>
        <extracomment>app/paper/sections/dies.py</extracomment>
        <translation>Montar</translation>
    </message>
    <message>
        <source>Put on {count} × mold {mold}</source>
        <extracomment>solver/analysis/changeover_tasks.py</extracomment>
        <translation>Montar {count} × molde {mold}</translation>
    </message>
    <message>
        <source>Quantity</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation>Quantidade</translation>
    </message>
    <message>
        <source>Quantity {units}, due {due}</source>
        <extracomment>app/paper/task_words.py</extracomment>
        <translation>Quantidade {units}, prazo {due}</translation>
    </message>
    <message>
        <source>Quantity {units}, due {due}, LATE</source>
        <extracomment>app/paper/task_words.py</extracomment>
        <translation>Quantidade {units}, prazo {due}, ATRASO</translation>
    </message>
    <message>
        <source>Quantity: {units}</source>
        <extracomment>app/paper/sections/changes.py</extracomment>
        <translation>Quantidade: {units}</translation>
    </message>
    <message>
        <source>Ramp-up</source>
        <extracomment>app/drawing/gantt/legend.py</extracomment>
        <translation>Partida</translation>
    </message>
    <message>
        <source>Ramp-up hours</source>
        <extracomment>app/paper/workbook.py</extracomment>
        <translation>Horas de partida</translation>
    </message>
    <message>
        <source>Ramp-up output</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Produção na partida</translation>
    </message>
    <message>
        <source>Ramp-up output needs a ramp-up time.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>A produção na partida precisa de um tempo de partida.</translation>
    </message>
    <message>
        <source>Ramp-up time</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Tempo de partida</translation>
    </message>
    <message>
        <source>Ramp-up, {hours}</source>
        <extracomment>app/drawing/gantt/tips.py</extracomment>
        <translation>Partida, {hours}</translation>
    </message>
    <message>
        <source>Ramp-up: the line runs slowly</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
        <translation>Partida: linha em ritmo reduzido</translation>
    </message>
    <message>
        <source>Rate</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Velocidade</translation>
    </message>
    <message>
        <source>Rates</source>
        <extracomment>app/pages/plant/listings.py</extracomment>
        <translation>Velocidades</translation>
    </message>
    <message>
        <source>Re&amp;fresh…</source>
        <extracomment>app/pages/importing/feature.py</extracomment>
        <translation>Atuali&amp;zar os dados…</translation>
    </message>
    <message>
        <source>Re-plan around the other lines&apos; runs</source>
        <extracomment>solver/analysis/breakdown/repairs.py</extracomment>
        <translation>Replanejar mantendo os lotes das outras linhas</translation>
    </message>
    <message>
        <source>Re-plan everything that is not pinned</source>
        <extracomment>solver/analysis/breakdown/repairs.py</extracomment>
        <translation>Replanejar tudo o que não está fixado</translation>
    </message>
    <message>
        <source>Re-plan fro&amp;m progress…</source>
        <extracomment>app/pages/progress/feature.py</extracomment>
        <translation>Replane&amp;jar a partir do apontamento…</translation>
    </message>
    <message>
        <source>Re-plan from progress</source>
        <extracomment>app/pages/progress/replanning.py</extracomment>
        <translation>Replanejar a partir do apontamento</translation>
    </message>
    <message>
        <source>Re-size the lines that are off plan, in the same order</source>
        <extracomment>solver/analysis/progress/replanning.py</extracomment>
        <translation>Redimensionar as linhas fora do plano, na mesma sequência</translation>
    </message>
    <message>
        <source>Re-size this line&apos;s runs, in the same order</source>
        <extracomment>solver/analysis/breakdown/repairs.py</extracomment>
        <translation>Redimensionar os lotes desta linha, na mesma sequência</translation>
    </message>
    <message>
        <source>Re-sized</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>Redimensionado</translation>
    </message>
    <message>
        <source>Re-sizing the plan…</source>
        <extracomment>app/pages/schedule/resize_ahead.py</extracomment>
        <translation>Redimensionando o plano…</translation>
    </message>
    <message>
        <source>Read as</source>
        <extracomment>app/widgets/sheets/matching.py</extracomment>
        <translation>Ler como</translation>
    </message>
    <message>
        <source>Read as a whole day: {rows}.</source>
        <extracomment>db/sheets/timing.py</extracomment>
        <translation>Lido como um dia inteiro: {rows}.</translation>
    </message>
    <message>
        <source>Read every imported table again from its source.</source>
        <extracomment>app/commands/refresh.py</extracomment>
        <translation>Relê da sua fonte cada tabela importada.</translation>
    </message>
    <message>
        <source>Read it</source>
        <extracomment>app/pages/files/session.py</extracomment>
        <translation>Abrir para leitura</translation>
    </message>
    <message>
        <source>Read only. {holder}</source>
        <extracomment>app/pages/files/banner.py</extracomment>
        <translation>Somente leitura. {holder}</translation>
    </message>
    <message>
        <source>Read them</source>
        <extracomment>db/sheets/gathering.py</extracomment>
        <translation>Ler</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <extracomment>app/pages/importing/refreshing.py</extracomment>
        <translation>Lendo o arquivo…</translation>
    </message>
    <message>
        <source>Reads only the rows of this key figure; * reads all.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>Lê só os registros deste indicador; * lê todos.</translation>
    </message>
    <message>
        <source>Ready</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Pronto</translation>
    </message>
    <message>
        <source>Ready {ready}</source>
        <extracomment>app/drawing/gantt/clock_rows.py</extracomment>
        <translation>Pronta {ready}</translation>
    </message>
    <message>
        <source>Ready {ready}, expires {expires}</source>
        <extracomment>app/drawing/gantt/clock_rows.py</extracomment>
        <translation>Pronta {ready}, vence {expires}</translation>
    </message>
    <message>
        <source>Really made</source>
        <extracomment>app/paper/workbook.py</extracomment>
        <translation>Realizado</translation>
    </message>
    <message>
        <source>Rearrange</source>
        <extracomment>app/paper/sections/molds.py</extracomment>
        <translation>Mudar o arranjo</translation>
    </message>
    <message>
        <source>Reason</source>
        <extracomment>app/paper/order_words.py</extracomment>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Receipt</source>
        <extracomment>app/paper/order_words.py</extracomment>
        <translation>Recebimento</translation>
    </message>
    <message>
        <source>Receipts</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Recebimentos</translation>
    </message>
    <message>
        <source>Recent files</source>
        <extracomment>app/pages/files/welcome.py</extracomment>
        <translation>Arquivos recentes</translation>
    </message>
    <message>
        <source>Record and re-plan</source>
        <extracomment>app/pages/progress/progress_dialog.py</extracomment>
        <translation>Apontar e replanejar</translation>
    </message>
    <message>
        <source>Record only</source>
        <extracomment>app/pages/progress/progress_dialog.py</extracomment>
        <translation>Só apontar</translation>
    </message>
    <message>
        <source>Record pro&amp;gress…</source>
        <extracomment>app/pages/progress/feature.py</extracomment>
        <translation>Apontar pro&amp;dução…</translation>
    </message>
    <message>
        <source>Record progress</source>
        <extracomment>app/pages/progress/progress_dialog.py</extracomment>
        <translation>Apontar produção</translation>
    </message>
    <message>
        <source>Redo</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation>Refazer</translation>
    </message>
    <message>
        <source>Redo: {step}</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation>Refazer: {step}</translation>
    </message>
    <message>
        <source>Refresh</source>
        <extracomment>app/pages/importing/refreshing.py</extracomment>
        <translation>Atualizar os dados</translation>
    </message>
    <message>
        <source>Remarks</source>
        <extracomment>db/comparisons.py</extracomment>
        <translation>Observações</translation>
    </message>
    <message>
        <source>Remedies</source>
        <extracomment>app/pages/scenarios/remedies.py</extracomment>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Remedy</source>
        <extracomment>app/commands/remedies.py</extracomment>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Remove downtime, {when}</source>
        <extracomment>app/pages/plant/working_time.py</extracomment>
        <translation>Remover parada, {when}</translation>
    </message>
    <message>
        <source>Remove overtime, {when}</source>
        <extracomment>app/pages/plant/working_time.py</extracomment>
        <translation>Remover hora extra, {when}</translation>
    </message>
    <message>
        <source>Remove this lane</source>
        <extracomment>app/pages/plant/molding/arrangements.py</extracomment>
        <translation>Remover esta pista</translation>
    </message>
    <message>
        <source>Rename attribute</source>
        <extracomment>app/pages/plant/products.py</extracomment>
        <translation>Renomear atributo</translation>
    </message>
    <message>
        <source>Rename attribute…</source>
        <extracomment>app/pages/plant/products.py</extracomment>
        <translation>Renomear atributo…</translation>
    </message>
    <message>
        <source>Repair</source>
        <extracomment>app/pages/progress/repair_dialog.py</extracomment>
        <translation>Reparo</translation>
    </message>
    <message>
        <source>Repair the plan</source>
        <extracomment>app/pages/progress/breakdown_dialog.py</extracomment>
        <translation>Reparar o plano</translation>
    </message>
    <message>
        <source>Repairing the plan…</source>
        <extracomment>app/pages/progress/breakdown_dialog.py</extracomment>
        <translation>Reparando o plano…</translation>
    </message>
    <message>
        <source>Repairs</source>
        <extracomment>app/pages/progress/repair_dialog.py</extracomment>
        <translation>Reparos</translation>
    </message>
    <message>
        <source>Replace</source>
        <extracomment>app/widgets/sheets/importing.py</extracomment>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>Replace it</source>
        <extracomment>app/widgets/file_dialogs.py</extracomment>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>Replace the plant with {file}?</source>
        <extracomment>app/widgets/sheets/importing.py</extracomment>
        <translation>Substituir a fábrica por {file}?</translation>
    </message>
    <message>
        <source>Replace the scenario&apos;s note.</source>
        <extracomment>app/commands/scenarios.py</extracomment>
        <translation>Substitui a observação do cenário.</translation>
    </message>
    <message>
        <source>Replace the scenario&apos;s own cost, which comparisons count against it.</source>
        <extracomment>app/commands/scenarios.py</extracomment>
        <translation>Substitui o custo próprio do cenário, que as comparações descontam dele.</translation>
    </message>
    <message>
        <source>Replace them</source>
        <extracomment>app/pages/importing/exporting.py</extracomment>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>Required</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation>Obrigatório</translation>
    </message>
    <message>
        <source>Required and available hours</source>
        <extracomment>app/pages/plant/demand.py</extracomment>
        <translation>Horas necessárias e disponíveis</translation>
    </message>
    <message>
        <source>Rescued</source>
        <extracomment>solver/analysis/compare/orders.py</extracomment>
        <translation>Volta ao prazo</translation>
    </message>
    <message>
        <source>Restore it</source>
        <extracomment>app/pages/files/recovery.py</extracomment>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Roll forward</source>
        <extracomment>app/pages/progress/roll_dialog.py</extracomment>
        <translation>Avançar o horizonte</translation>
    </message>
    <message>
        <source>Room for all products together. Blank: no limit.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Espaço para todos os produtos juntos. Em branco: sem limite.</translation>
    </message>
    <message>
        <source>Rotating machines with molds on their faces</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Máquinas rotativas com moldes nas faces</translation>
    </message>
    <message>
        <source>Rotations</source>
        <extracomment>app/pages/schedule/details.py</extracomment>
        <translation>Rotações</translation>
    </message>
    <message>
        <source>Round down</source>
        <extracomment>db/sheets/converting.py</extracomment>
        <translation>Arredondar para baixo</translation>
    </message>
    <message>
        <source>Round up</source>
        <extracomment>db/sheets/converting.py</extracomment>
        <translation>Arredondar para cima</translation>
    </message>
    <message>
        <source>Routes</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Rotas</translation>
    </message>
    <message>
        <source>Row</source>
        <extracomment>app/commands/compare.py</extracomment>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Row {row} of {sheet} has a cell longer than Excel&apos;s limit of {limit} characters.</source>
        <extracomment>db/sheets/writing.py</extracomment>
        <translation>A linha {row} de {sheet} tem uma célula maior que o limite do Excel, de {limit} caracteres.</translation>
    </message>
    <message>
        <source>Rows as they will be imported</source>
        <extracomment>app/widgets/sheets/preview.py</extracomment>
        <translation>Registros como serão importados</translation>
    </message>
    <message>
        <source>Rows for one product and site add up.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation>Os registros de um mesmo produto e local se somam.</translation>
    </message>
    <message>
        <source>Rows for one product and site were added up: {count} in all.</source>
        <extracomment>db/sheets/balances.py</extracomment>
        <translation>Registros do mesmo produto e local foram somados: {count} ao todo.</translation>
    </message>
    <message>
        <source>Rows imported into {table}: {count}.</source>
        <extracomment>app/widgets/sheets/importing.py</extracomment>
        <translation>Registros importados para {table}: {count}.</translation>
    </message>
    <message>
        <source>Rows left out because they do not start between {since} and {until}: {count}.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation>Registros ignorados por não começarem entre {since} e {until}: {count}.</translation>
    </message>
    <message>
        <source>Rows read into {table}: {count}. Wrote {file}.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation>Registros lidos para {table}: {count}. {file} foi gravado.</translation>
    </message>
    <message>
        <source>Rows skipped for things that the plant does not make: {count}. They are: {names}.</source>
        <extracomment>db/sheets/statuses.py</extracomment>
        <translation>Registros ignorados, de itens que a fábrica não produz: {count}. São eles: {names}.</translation>
    </message>
    <message>
        <source>Rows that are hidden, filtered out or struck through.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>Registros ocultos, filtrados ou tachados.</translation>
    </message>
    <message>
        <source>Rows that may be subtotals.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>Registros que podem ser subtotais.</translation>
    </message>
    <message>
        <source>Rows to import: {count}</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>Registros a importar: {count}</translation>
    </message>
    <message>
        <source>Rows: {total}</source>
        <extracomment>app/widgets/grid/panel.py</extracomment>
        <translation>Registros: {total}</translation>
    </message>
    <message>
        <source>Rules</source>
        <extracomment>app/pages/plant/changeovers.py</extracomment>
        <translation>Regras</translation>
    </message>
    <message>
        <source>Rules add to a product&apos;s setup time and cost, and hold for products added later.</source>
        <extracomment>app/pages/plant/rule_dialog.py</extracomment>
        <translation>As regras somam-se ao tempo e ao custo de preparação do produto e valem para produtos adicionados depois.</translation>
    </message>
    <message>
        <source>Rules for all lines</source>
        <extracomment>app/pages/plant/rule_dialog.py</extracomment>
        <translation>Regras para todas as linhas</translation>
    </message>
    <message>
        <source>Rules for {line}</source>
        <extracomment>app/pages/plant/rule_dialog.py</extracomment>
        <translation>Regras para {line}</translation>
    </message>
    <message>
        <source>Rules that this plan breaks</source>
        <extracomment>app/paper/sections/overview.py</extracomment>
        <translation>Regras que este plano descumpre</translation>
    </message>
    <message>
        <source>Rules that this plan would break: {count}</source>
        <extracomment>solver/analysis/switching.py</extracomment>
        <translation>Regras que este plano violaria: {count}</translation>
    </message>
    <message>
        <source>Run</source>
        <extracomment>app/paper/repair_words.py</extracomment>
        <translation>Lote</translation>
    </message>
    <message>
        <source>Run on {line}</source>
        <extracomment>app/pages/stock/leads.py</extracomment>
        <translation>Lote em {line}</translation>
    </message>
    <message>
        <source>Run on {line} from {start}</source>
        <extracomment>app/paper/order_words.py</extracomment>
        <translation>Lote em {line} a partir de {start}</translation>
    </message>
    <message>
        <source>Run the sweep</source>
        <extracomment>app/pages/scenarios/sweep.py</extracomment>
        <translation>Executar a análise</translation>
    </message>
    <message>
        <source>Running (h)</source>
        <extracomment>app/pages/costs/page.py</extracomment>
        <translation>Produzindo (h)</translation>
    </message>
    <message>
        <source>Runs</source>
        <extracomment>app/paper/sections/overview.py</extracomment>
        <translation>Lotes</translation>
    </message>
    <message>
        <source>Runs and orders</source>
        <extracomment>app/pages/stock/leads.py</extracomment>
        <translation>Lotes e pedidos</translation>
    </message>
    <message>
        <source>Runs below their minimum lot</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Lotes abaixo do lote mínimo</translation>
    </message>
    <message>
        <source>Runs by day and shift</source>
        <extracomment>app/paper/choices.py</extracomment>
        <translation>Lotes por dia e turno</translation>
    </message>
    <message>
        <source>Runs copied, with headings: {count}</source>
        <extracomment>app/pages/schedule/run_list.py</extracomment>
        <translation>Lotes copiados, com cabeçalhos: {count}</translation>
    </message>
    <message>
        <source>Runs in the plan</source>
        <extracomment>app/widgets/grid/changes.py</extracomment>
        <translation>Lotes no plano</translation>
    </message>
    <message>
        <source>Runs of the starting plan that this plant cannot make are left out: {count} of {total}.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation>Os lotes do plano inicial que esta fábrica não pode produzir ficaram de fora: {count} de {total}.</translation>
    </message>
    <message>
        <source>Runs on a line that cannot make them</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Lotes em uma linha que não pode produzi-los</translation>
    </message>
    <message>
        <source>Runs outside the horizon</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Lotes fora do horizonte</translation>
    </message>
    <message>
        <source>Runs that are not whole lots</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Lotes fora do múltiplo de lote</translation>
    </message>
    <message>
        <source>Runs that change</source>
        <extracomment>app/commands/breakdown.py</extracomment>
        <translation>Lotes alterados</translation>
    </message>
    <message>
        <source>Runs that change ({count})</source>
        <extracomment>app/pages/progress/repair_dialog.py</extracomment>
        <translation>Lotes alterados ({count})</translation>
    </message>
    <message>
        <source>Runs that differ from the current plan are dashed: {count} of {total}.</source>
        <extracomment>app/pages/scenarios/promise.py</extracomment>
        <translation>Os lotes que diferem do plano atual estão tracejados: {count} de {total}.</translation>
    </message>
    <message>
        <source>Runs that go on past a cleaning</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Lotes que avançam sobre uma limpeza</translation>
    </message>
    <message>
        <source>Runs that overlap, or leave no time to change over</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Lotes sobrepostos, ou sem tempo para a troca</translation>
    </message>
    <message>
        <source>Runs: {count}</source>
        <extracomment>app/pages/schedule/find_bar.py</extracomment>
        <translation>Lotes: {count}</translation>
    </message>
    <message>
        <source>Runs: {count}  ·  Changeovers: {hours}</source>
        <extracomment>app/pages/schedule/run_list.py</extracomment>
        <translation>Lotes: {count}  ·  Trocas: {hours}</translation>
    </message>
    <message>
        <source>Rush order</source>
        <extracomment>solver/analysis/changes/market.py</extracomment>
        <translation>Pedido urgente</translation>
    </message>
    <message>
        <source>S&amp;cenario</source>
        <extracomment>app/shell/window.py</extracomment>
        <translation>&amp;Cenário</translation>
    </message>
    <message>
        <source>S&amp;hift</source>
        <extracomment>app/pages/printing/form.py</extracomment>
        <translation>&amp;Turno</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <extracomment>app/shell/solving/feature.py</extracomment>
        <translation>&amp;Parar</translation>
    </message>
    <message>
        <source>SVG drawings (*.svg)</source>
        <extracomment>app/pages/printing/images.py</extracomment>
        <translation>Desenhos SVG (*.svg)</translation>
    </message>
    <message>
        <source>Safety stock {units}</source>
        <extracomment>app/drawing/stock_plot.py</extracomment>
        <translation>Estoque de segurança {units}</translation>
    </message>
    <message>
        <source>Sat</source>
        <extracomment>db/sheets/lists.py</extracomment>
        <translation>sáb</translation>
    </message>
    <message>
        <source>Save</source>
        <extracomment>app/pages/files/session.py</extracomment>
        <translation>Salvar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <extracomment>app/pages/files/feature.py</extracomment>
        <translation>Salvar &amp;como…</translation>
    </message>
    <message>
        <source>Save a &amp;blank template…</source>
        <extracomment>app/pages/importing/feature.py</extracomment>
        <translation>Salvar um &amp;modelo em branco…</translation>
    </message>
    <message>
        <source>Save a blank template</source>
        <extracomment>app/pages/importing/exporting.py</extracomment>
        <translation>Salvar um modelo em branco</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <extracomment>app/pages/files/banner.py</extracomment>
        <translation>Salvar uma cópia…</translation>
    </message>
    <message>
        <source>Save as</source>
        <extracomment>app/pages/files/session.py</extracomment>
        <translation>Salvar como</translation>
    </message>
    <message>
        <source>Save as P&amp;DF…</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>Salvar como P&amp;DF…</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>Salvar como PDF</translation>
    </message>
    <message>
        <source>Save as…</source>
        <extracomment>app/pages/files/safety_net.py</extracomment>
        <translation>Salvar como…</translation>
    </message>
    <message>
        <source>Save c&amp;hart as an image…</source>
        <extracomment>app/pages/printing/feature.py</extracomment>
        <translation>Salvar &amp;gráfico como imagem…</translation>
    </message>
    <message>
        <source>Save chart</source>
        <extracomment>app/pages/printing/images.py</extracomment>
        <translation>Salvar gráfico</translation>
    </message>
    <message>
        <source>Save somewhere else…</source>
        <extracomment>app/pages/files/session.py</extracomment>
        <translation>Salvar em outro lugar…</translation>
    </message>
    <message>
        <source>Save the changes to “{name}”?</source>
        <extracomment>app/pages/files/session.py</extracomment>
        <translation>Salvar as alterações em “{name}”?</translation>
    </message>
    <message>
        <source>Saved to {path}</source>
        <extracomment>app/pages/files/exchange.py</extracomment>
        <translation>Salvo em {path}</translation>
    </message>
    <message>
        <source>Saved.</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>Salvo.</translation>
    </message>
    <message>
        <source>Saving</source>
        <extracomment>solver/analysis/whatif/remedies.py</extracomment>
        <translation>Economia</translation>
    </message>
    <message>
        <source>Saving the PDF…</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>Salvando o PDF…</translation>
    </message>
    <message>
        <source>Saving {name}…</source>
        <extracomment>app/pages/files/session.py</extracomment>
        <translation>Salvando {name}…</translation>
    </message>
    <message>
        <source>Scenario</source>
        <extracomment>app/commands/scenarios.py</extracomment>
        <translation>Cenário</translation>
    </message>
    <message>
        <source>Scenario “{name}” has no plan yet. Solve it first.</source>
        <extracomment>db/files.py</extracomment>
        <translation>O cenário “{name}” ainda não tem plano. Otimize-o primeiro.</translation>
    </message>
    <message>
        <source>Scenario “{name}” is saved in {file}.</source>
        <extracomment>app/commands/questions.py</extracomment>
        <translation>O cenário “{name}” foi salvo em {file}.</translation>
    </message>
    <message>
        <source>Scenario: {name}</source>
        <extracomment>app/paper/page_frame.py</extracomment>
        <translation>Cenário: {name}</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <extracomment>app/pages/scenarios/listing.py</extracomment>
        <translation>Cenários</translation>
    </message>
    <message>
        <source>Scenarios and kept plans</source>
        <extracomment>app/pages/scenarios/compare/chooser.py</extracomment>
        <translation>Cenários e planos guardados</translation>
    </message>
    <message>
        <source>Schedule</source>
        <extracomment>app/drawing/gantt/chart.py</extracomment>
        <translation>Programação</translation>
    </message>
    <message>
        <source>Schedules</source>
        <extracomment>app/pages/scenarios/compare/page.py</extracomment>
        <translation>Programações</translation>
    </message>
    <message>
        <source>Scrap</source>
        <extracomment>app/pages/progress/made.py</extracomment>
        <translation>Refugo</translation>
    </message>
    <message>
        <source>Search for</source>
        <extracomment>app/shell/solving/controls.py</extracomment>
        <translation>Buscar por</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <extracomment>app/pages/help/manual.py</extracomment>
        <translation>Pesquisar no manual</translation>
    </message>
    <message>
        <source>Searches at once. Default: one for each core.</source>
        <extracomment>app/commands/arguments.py</extracomment>
        <translation>Buscas simultâneas. Padrão: uma por núcleo.</translation>
    </message>
    <message>
        <source>Searching on found a better plan with no remedy, and the savings are counted from that. {change}.</source>
        <extracomment>solver/analysis/whatif/remedies.py</extracomment>
        <translation>Ao continuar a busca, apareceu um plano melhor sem nenhuma medida, e as economias são contadas a partir dele. {change}.</translation>
    </message>
    <message>
        <source>Seconds for each</source>
        <extracomment>db/sheets/converting.py</extracomment>
        <translation>Segundos por unidade</translation>
    </message>
    <message>
        <source>Seconds to search. Default: 10.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation>Segundos de busca. Padrão: 10.</translation>
    </message>
    <message>
        <source>Select runs on one line to change their order.</source>
        <extracomment>solver/plan/edits/moving.py</extracomment>
        <translation>Selecione lotes de uma mesma linha para mudar a sequência.</translation>
    </message>
    <message>
        <source>Sending the pages to the printer…</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>Enviando as páginas à impressora…</translation>
    </message>
    <message>
        <source>Sent</source>
        <extracomment>app/pages/stock/tables.py</extracomment>
        <translation>Enviado</translation>
    </message>
    <message>
        <source>Sent on</source>
        <extracomment>app/paper/sections/stock.py</extracomment>
        <translation>Transferido</translation>
    </message>
    <message>
        <source>Sent to the printer.</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>Enviado para a impressora.</translation>
    </message>
    <message>
        <source>Set horizon</source>
        <extracomment>app/pages/plant/basics.py</extracomment>
        <translation>Definir horizonte</translation>
    </message>
    <message>
        <source>Set rules</source>
        <extracomment>app/pages/plant/changeovers.py</extracomment>
        <translation>Definir regras</translation>
    </message>
    <message>
        <source>Set rules…</source>
        <extracomment>app/pages/plant/changeovers.py</extracomment>
        <translation>Definir regras…</translation>
    </message>
    <message>
        <source>Set the horizon first, and the calendar is drawn here.</source>
        <extracomment>app/pages/plant/working_time.py</extracomment>
        <translation>Defina o horizonte primeiro, e o calendário aparece aqui.</translation>
    </message>
    <message>
        <source>Set up now. Blank: clean.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O setup atual. Em branco: limpa.</translation>
    </message>
    <message>
        <source>Settings</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Configurações</translation>
    </message>
    <message>
        <source>Settings, unsaved work and the log are in {folder}</source>
        <extracomment>app/pages/help/feature.py</extracomment>
        <translation>As configurações, o trabalho não salvo e o log ficam em {folder}</translation>
    </message>
    <message>
        <source>Settle it with a flag:</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>Resolva com uma opção:</translation>
    </message>
    <message>
        <source>Setup cost</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Custo de setup</translation>
    </message>
    <message>
        <source>Setup crew comes {sooner} sooner</source>
        <extracomment>solver/analysis/changes/crews.py</extracomment>
        <translation>Equipe de troca chega {sooner} mais cedo</translation>
    </message>
    <message>
        <source>Setup crew comes {sooner} sooner and stays {later} longer</source>
        <extracomment>solver/analysis/changes/crews.py</extracomment>
        <translation>Equipe de troca chega {sooner} mais cedo e fica {later} a mais</translation>
    </message>
    <message>
        <source>Setup crew stays {later} longer</source>
        <extracomment>solver/analysis/changes/crews.py</extracomment>
        <translation>Equipe de troca fica {later} a mais</translation>
    </message>
    <message>
        <source>Setup crew: {site}</source>
        <extracomment>app/paper/sections/crew.py</extracomment>
        <translation>Equipe de setup: {site}</translation>
    </message>
    <message>
        <source>Setup crews</source>
        <extracomment>app/pages/plant/working_time.py</extracomment>
        <translation>Equipes de troca</translation>
    </message>
    <message>
        <source>Setup crews at {site} × {count}</source>
        <extracomment>solver/analysis/changes/crews.py</extracomment>
        <translation>Equipes de troca em {site} × {count}</translation>
    </message>
    <message>
        <source>Setup time</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Tempo de setup</translation>
    </message>
    <message>
        <source>Several shifts start then on {day}. Give the end too: {shifts}.</source>
        <extracomment>app/paper/stretch.py</extracomment>
        <translation>Vários turnos começam nesse horário em {day}. Informe também o fim: {shifts}.</translation>
    </message>
    <message>
        <source>Several sites, with transfers between them</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Vários locais, com transferências entre eles</translation>
    </message>
    <message>
        <source>Share</source>
        <extracomment>app/pages/costs/page.py</extracomment>
        <translation>Parcela</translation>
    </message>
    <message>
        <source>Share of the faces</source>
        <extracomment>app/pages/plant/molding/approval.py</extracomment>
        <translation>Parcela das faces</translation>
    </message>
    <message>
        <source>Shared by all lines of all sites.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Compartilhadas por todas as linhas de todos os locais.</translation>
    </message>
    <message>
        <source>Shared by all molding lines.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Compartilhados por todas as linhas de moldagem.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation>Aba</translation>
    </message>
    <message>
        <source>Sheets passed over, since no table has their name: {names}.</source>
        <extracomment>db/sheets/plants.py</extracomment>
        <translation>Planilhas ignoradas, pois nenhuma tabela tem esse nome: {names}.</translation>
    </message>
    <message>
        <source>Shifts</source>
        <extracomment>app/pages/plant/working_time.py</extracomment>
        <translation>Turnos</translation>
    </message>
    <message>
        <source>Shipped in part, since a delivery has left the list: {orders}. The rest is still open.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation>Expedidos em parte, pois uma entrega saiu da lista: {orders}. O restante continua em aberto.</translation>
    </message>
    <message>
        <source>Short</source>
        <extracomment>app/paper/workbook.py</extracomment>
        <translation>Em falta</translation>
    </message>
    <message>
        <source>Shortages of products that may never be late</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Faltas de produtos que nunca podem atrasar</translation>
    </message>
    <message>
        <source>Shortfall cost</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Custo abaixo do mínimo</translation>
    </message>
    <message>
        <source>Shortfall costs will be in proportion to each period&apos;s length.</source>
        <extracomment>solver/analysis/days/splitting.py</extracomment>
        <translation>Os custos de falta serão proporcionais à duração de cada período.</translation>
    </message>
    <message>
        <source>Show all rows</source>
        <extracomment>app/widgets/grid/panel.py</extracomment>
        <translation>Mostrar todos os registros</translation>
    </message>
    <message>
        <source>Show more</source>
        <extracomment>app/shell/status/problem_tree.py</extracomment>
        <translation>Mostrar mais</translation>
    </message>
    <message>
        <source>Show only rows with this value</source>
        <extracomment>app/widgets/grid/panel.py</extracomment>
        <translation>Mostrar só os registros com este valor</translation>
    </message>
    <message>
        <source>Show or hide the list of problems (F8)</source>
        <extracomment>app/shell/status/problems.py</extracomment>
        <translation>Mostrar ou ocultar a lista de problemas (F8)</translation>
    </message>
    <message>
        <source>Show the pinned run</source>
        <extracomment>app/pages/orders/details.py</extracomment>
        <translation>Mostrar o lote fixado</translation>
    </message>
    <message>
        <source>Show the problems</source>
        <extracomment>app/shell/plan_page.py</extracomment>
        <translation>Mostrar os problemas</translation>
    </message>
    <message>
        <source>Show the run</source>
        <extracomment>app/pages/orders/details.py</extracomment>
        <translation>Mostrar o lote</translation>
    </message>
    <message>
        <source>Show the {count} runs</source>
        <extracomment>app/pages/orders/details.py</extracomment>
        <translation>Mostrar os {count} lotes</translation>
    </message>
    <message>
        <source>Show when each order is covered, and why it is late.</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation>Mostra quando cada pedido é atendido e por que atrasa.</translation>
    </message>
    <message>
        <source>Shown in the window and on every printed page.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Aparece na janela e em todas as páginas impressas.</translation>
    </message>
    <message>
        <source>Shown in the window and on printed pages</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Aparece na janela e nas páginas impressas</translation>
    </message>
    <message>
        <source>Site</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation>Local</translation>
    </message>
    <message>
        <source>Site limits</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Limites por local</translation>
    </message>
    <message>
        <source>Site: {name}</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
        <translation>Local: {name}</translation>
    </message>
    <message>
        <source>Sites</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>Locais</translation>
    </message>
    <message>
        <source>Size</source>
        <extracomment>solver/plant/changeover_rules.py</extracomment>
        <translation>Tamanho</translation>
    </message>
    <message>
        <source>Skip all that the plant does not make</source>
        <extracomment>db/sheets/reading.py</extracomment>
        <translation>Ignorar tudo o que a fábrica não produz</translation>
    </message>
    <message>
        <source>So many</source>
        <extracomment>db/sheets/converting.py</extracomment>
        <translation>Este número</translation>
    </message>
    <message>
        <source>So many lines can make its products at the same time.</source>
        <extracomment>solver/analysis/changes/equipment.py</extracomment>
        <translation>É o número de linhas que podem fabricar os produtos dela ao mesmo tempo.</translation>
    </message>
    <message>
        <source>So many lines of the site can be changed over at the same time.</source>
        <extracomment>solver/analysis/changes/crews.py</extracomment>
        <translation>É o número de linhas do local que podem estar em troca ao mesmo tempo.</translation>
    </message>
    <message>
        <source>Soft drinks</source>
        <extracomment>db/examples.py</extracomment>
        <translation>Refrigerantes</translation>
    </message>
    <message>
        <source>Soften</source>
        <extracomment>app/pages/plant/upgrading.py</extracomment>
        <translation>Flexibilizar</translation>
    </message>
    <message>
        <source>Soften minimums</source>
        <extracomment>app/pages/plant/upgrading.py</extracomment>
        <translation>Flexibilizar mínimos</translation>
    </message>
    <message>
        <source>Soften minimums…</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>Flexibilizar mínimos…</translation>
    </message>
    <message>
        <source>Solve</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>Otimizar</translation>
    </message>
    <message>
        <source>Solve from s&amp;cratch</source>
        <extracomment>app/shell/solving/feature.py</extracomment>
        <translation>Otimizar do &amp;zero</translation>
    </message>
    <message>
        <source>Solve from scratch?</source>
        <extracomment>app/shell/solving/feature.py</extracomment>
        <translation>Otimizar do zero?</translation>
    </message>
    <message>
        <source>Solve to see each product&apos;s stock, and what is late.</source>
        <extracomment>app/pages/stock/page.py</extracomment>
        <translation>Otimize para ver o estoque de cada produto e o que está em atraso.</translation>
    </message>
    <message>
        <source>Solve to see their use</source>
        <extracomment>app/pages/plant/inventory.py</extracomment>
        <translation>Otimize para ver o uso</translation>
    </message>
    <message>
        <source>Solve to see what the plan costs, and how busy each line is.</source>
        <extracomment>app/pages/costs/page.py</extracomment>
        <translation>Otimize para ver quanto custa o plano e a ocupação de cada linha.</translation>
    </message>
    <message>
        <source>Solve to see when each order is covered.</source>
        <extracomment>app/pages/orders/page.py</extracomment>
        <translation>Otimize para ver quando cada pedido é atendido.</translation>
    </message>
    <message>
        <source>Solves again with more of whatever the plan uses to the full: hours, molds, dies, tanks, crews, batches or storage. It takes up to half a minute. What a remedy itself costs is not counted.</source>
        <extracomment>app/pages/scenarios/remedies.py</extracomment>
        <translation>Otimiza de novo com mais daquilo que o plano usa ao máximo: horas, moldes, matrizes, tanques, equipes, bateladas ou armazenagem. Leva até meio minuto. O custo da própria medida não é contado.</translation>
    </message>
    <message>
        <source>Solving the plant as it is</source>
        <extracomment>app/commands/questions.py</extracomment>
        <translation>Otimizando a fábrica como está</translation>
    </message>
    <message>
        <source>Solving, {seconds} s</source>
        <extracomment>app/shell/solving/controls.py</extracomment>
        <translation>Otimizando, {seconds} s</translation>
    </message>
    <message>
        <source>Solving. Ctrl+C keeps the best plan so far.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation>Otimizando. Ctrl+C fica com o melhor plano até o momento.</translation>
    </message>
    <message>
        <source>Some columns are hidden: {columns}. Do they count?</source>
        <extracomment>db/sheets/sections.py</extracomment>
        <translation>Algumas colunas estão ocultas: {columns}. Elas contam?</translation>
    </message>
    <message>
        <source>Some lines have shifts of their own. Choose a line below to see its calendar.</source>
        <extracomment>app/pages/plant/working_time.py</extracomment>
        <translation>Algumas linhas têm turnos próprios. Escolha uma linha abaixo para ver seu calendário.</translation>
    </message>
    <message>
        <source>Some of these orders are there already.</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>Alguns destes pedidos já existem.</translation>
    </message>
    <message>
        <source>Some periods are not in the new horizon. Change it?</source>
        <extracomment>app/widgets/grid/changes.py</extracomment>
        <translation>Alguns períodos não estão no novo horizonte. Alterar mesmo assim?</translation>
    </message>
    <message>
        <source>Some rows are hidden, filtered out or struck through: {rows}. Do they count?</source>
        <extracomment>db/sheets/statuses.py</extracomment>
        <translation>Há registros ocultos, filtrados ou tachados: {rows}. Eles contam?</translation>
    </message>
    <message>
        <source>Some rows have more under “{delivered}” than under “{quantity}”. Is it to be taken off?</source>
        <extracomment>db/sheets/doubts.py</extracomment>
        <translation>Alguns registros têm mais em “{delivered}” do que em “{quantity}”. Isso deve ser descontado?</translation>
    </message>
    <message>
        <source>Someone</source>
        <extracomment>db/locks.py</extracomment>
        <translation>Alguém</translation>
    </message>
    <message>
        <source>Someone else has changed this file since it was opened. Saving would undo their work.</source>
        <extracomment>db/open_file.py</extracomment>
        <translation>Outra pessoa alterou este arquivo depois que ele foi aberto. Salvar desfaria o trabalho dela.</translation>
    </message>
    <message>
        <source>Something else was made…</source>
        <extracomment>app/pages/progress/made.py</extracomment>
        <translation>Outro produto foi feito…</translation>
    </message>
    <message>
        <source>Something went wrong in Lotwright.</source>
        <extracomment>app/pages/files/safety_net.py</extracomment>
        <translation>Ocorreu um erro no Lotwright.</translation>
    </message>
    <message>
        <source>Standard output</source>
        <extracomment>app/commands/terminal.py</extracomment>
        <translation>Saída padrão</translation>
    </message>
    <message>
        <source>Start</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Início</translation>
    </message>
    <message>
        <source>Start before</source>
        <extracomment>db/comparisons.py</extracomment>
        <translation>Início anterior</translation>
    </message>
    <message>
        <source>Start the plant afresh from a later period, as the plan leaves it.</source>
        <extracomment>app/commands/roll.py</extracomment>
        <translation>Recomeça a fábrica em um período posterior, no estado em que o plano a deixa.</translation>
    </message>
    <message>
        <source>Starting from the stored plan, with its pins. Use --fresh to start from nothing.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation>Partindo do plano guardado, com suas fixações. Use --fresh para começar do zero.</translation>
    </message>
    <message>
        <source>Starts earlier</source>
        <extracomment>app/paper/sections/changes.py</extracomment>
        <translation>Começa mais cedo</translation>
    </message>
    <message>
        <source>Starts later</source>
        <extracomment>app/paper/sections/changes.py</extracomment>
        <translation>Começa mais tarde</translation>
    </message>
    <message>
        <source>Starts later so as not to run dry: the run&apos;s next batch, in {name}, cannot be ready before {ready}</source>
        <extracomment>solver/plan/waits.py</extracomment>
        <translation>Começa mais tarde para não ficar sem xarope: a próxima batelada do lote, em {name}, não fica pronta antes de {ready}</translation>
    </message>
    <message>
        <source>Starts sooner by</source>
        <extracomment>solver/analysis/changes/crews.py</extracomment>
        <translation>Começa mais cedo em</translation>
    </message>
    <message>
        <source>Starts with</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Começa com</translation>
    </message>
    <message>
        <source>Status</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation>Situação</translation>
    </message>
    <message>
        <source>Still to fill in</source>
        <extracomment>solver/analysis/switching.py</extracomment>
        <translation>Falta preencher</translation>
    </message>
    <message>
        <source>Stock</source>
        <extracomment>app/drawing/stock_plot.py</extracomment>
        <translation>Estoque</translation>
    </message>
    <message>
        <source>Stock above its maximum</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Estoque acima do máximo</translation>
    </message>
    <message>
        <source>Stock as counted</source>
        <extracomment>app/pages/progress/roll_dialog.py</extracomment>
        <translation>Estoque contado</translation>
    </message>
    <message>
        <source>Stock as counted: product, site, counted.</source>
        <extracomment>app/commands/roll.py</extracomment>
        <translation>O estoque contado: produto, local, contado.</translation>
    </message>
    <message>
        <source>Stock at the end</source>
        <extracomment>solver/analysis/compare/figures.py</extracomment>
        <translation>Estoque no fim</translation>
    </message>
    <message>
        <source>Stock below its minimum</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Estoque abaixo do mínimo</translation>
    </message>
    <message>
        <source>Stock in days of demand</source>
        <extracomment>app/pages/plant/stock.py</extracomment>
        <translation>Estoque em dias de demanda</translation>
    </message>
    <message>
        <source>Stock is counted as periods end. These figures run from {start} to {end}.</source>
        <extracomment>app/paper/sections/stock.py</extracomment>
        <translation>O estoque é apurado no fim de cada período. Estes números vão de {start} a {end}.</translation>
    </message>
    <message>
        <source>Stock is negative: {products}.</source>
        <extracomment>db/sheets/balances.py</extracomment>
        <translation>O estoque está negativo: {products}.</translation>
    </message>
    <message>
        <source>Stock is used first, and the fastest line makes the rest. A period can be helped by those before it.</source>
        <extracomment>app/pages/plant/demand.py</extracomment>
        <translation>O estoque é usado primeiro, e a linha mais rápida produz o resto. Um período pode contar com os anteriores.</translation>
    </message>
    <message>
        <source>Stock of every product gets dearer or cheaper to hold.</source>
        <extracomment>solver/analysis/changes/market.py</extracomment>
        <translation>Estocar qualquer produto fica mais caro ou mais barato.</translation>
    </message>
    <message>
        <source>Stop</source>
        <extracomment>app/pages/printing/slices.py</extracomment>
        <translation>Parar</translation>
    </message>
    <message>
        <source>Stop after this much work instead of time. With --workers 1, a seed then always gives the same plan.</source>
        <extracomment>app/commands/arguments.py</extracomment>
        <translation>Para após esta quantidade de trabalho, e não de tempo. Com --workers 1, uma semente dá sempre o mesmo plano.</translation>
    </message>
    <message>
        <source>Stop and restart</source>
        <extracomment>solver/analysis/changeover_tasks.py</extracomment>
        <translation>Parar e religar</translation>
    </message>
    <message>
        <source>Stop cost</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Custo de parada</translation>
    </message>
    <message>
        <source>Stop time</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Tempo de parada</translation>
    </message>
    <message>
        <source>Stopped. Nothing was saved.</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>Interrompido. Nada foi salvo.</translation>
    </message>
    <message>
        <source>Storage</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Armazenagem</translation>
    </message>
    <message>
        <source>Storage ran out</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Faltou armazenagem</translation>
    </message>
    <message>
        <source>Storage {percent}</source>
        <extracomment>solver/analysis/changes/site_limits.py</extracomment>
        <translation>Armazenagem {percent}</translation>
    </message>
    <message>
        <source>Store full</source>
        <extracomment>app/drawing/gantt/clock_rows.py</extracomment>
        <translation>Estoque cheio</translation>
    </message>
    <message>
        <source>Structures</source>
        <extracomment>app/pages/plant/molding/approval.py</extracomment>
        <translation>Estruturas</translation>
    </message>
    <message>
        <source>Sun</source>
        <extracomment>db/sheets/lists.py</extracomment>
        <translation>dom</translation>
    </message>
    <message>
        <source>Swap them back</source>
        <extracomment>db/sheets/timing.py</extracomment>
        <translation>Desfazer a inversão</translation>
    </message>
    <message>
        <source>Sweep</source>
        <extracomment>app/pages/scenarios/page.py</extracomment>
        <translation>Sensibilidade</translation>
    </message>
    <message>
        <source>Switch over</source>
        <extracomment>app/pages/plant/upgrading.py</extracomment>
        <translation>Mudar</translation>
    </message>
    <message>
        <source>Syrup</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Xarope</translation>
    </message>
    <message>
        <source>Syrup batches</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Bateladas de xarope</translation>
    </message>
    <message>
        <source>Syrup batches +{count} in each period</source>
        <extracomment>solver/analysis/changes/site_limits.py</extracomment>
        <translation>Bateladas de xarope +{count} por período</translation>
    </message>
    <message>
        <source>Syrup drawn before it is ready</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Xarope usado antes de estar pronto</translation>
    </message>
    <message>
        <source>Syrup drawn by each unit made.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Xarope consumido por unidade produzida.</translation>
    </message>
    <message>
        <source>Syrup kept too long</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Xarope guardado por tempo demais</translation>
    </message>
    <message>
        <source>Syrup mixed does not match syrup used</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>O xarope preparado não confere com o usado</translation>
    </message>
    <message>
        <source>Syrup per unit</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Xarope por unidade</translation>
    </message>
    <message>
        <source>Syrup ran out</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Faltou xarope</translation>
    </message>
    <message>
        <source>Syrup room</source>
        <extracomment>app/paper/choices.py</extracomment>
        <translation>Xaroparia</translation>
    </message>
    <message>
        <source>Syrup room: {site}</source>
        <extracomment>app/paper/sections/syrup.py</extracomment>
        <translation>Xaroparia: {site}</translation>
    </message>
    <message>
        <source>Syrups</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Xaropes</translation>
    </message>
    <message>
        <source>THIS PLAN BREAKS A RULE.</source>
        <extracomment>app/paper/page_frame.py</extracomment>
        <translation>ESTE PLANO DESCUMPRE UMA REGRA.</translation>
    </message>
    <message>
        <source>THIS PLAN BREAKS {count} RULES.</source>
        <extracomment>app/paper/page_frame.py</extracomment>
        <translation>ESTE PLANO DESCUMPRE {count} REGRAS.</translation>
    </message>
    <message>
        <source>THIS PLAN IS OUT OF DATE: issue {number} replaces it.</source>
        <extracomment>app/paper/page_frame.py</extracomment>
        <translation>ESTE PLANO ESTÁ DESATUALIZADO: foi substituído pela emissão {number}.</translation>
    </message>
    <message>
        <source>THIS PLAN IS OUT OF DATE: the plant&apos;s data have changed since it was made.</source>
        <extracomment>app/paper/page_frame.py</extracomment>
        <translation>ESTE PLANO ESTÁ DESATUALIZADO: os dados da fábrica mudaram depois que ele foi feito.</translation>
    </message>
    <message>
        <source>Table</source>
        <extracomment>app/commands/compare.py</extracomment>
        <translation>Tabela</translation>
    </message>
    <message>
        <source>Take everything off</source>
        <extracomment>app/pages/plant/molding/machines.py</extracomment>
        <translation>Retirar tudo</translation>
    </message>
    <message>
        <source>Take it as 0</source>
        <extracomment>db/sheets/balances.py</extracomment>
        <translation>Considerar 0</translation>
    </message>
    <message>
        <source>Take it off</source>
        <extracomment>db/sheets/doubts.py</extracomment>
        <translation>Descontar</translation>
    </message>
    <message>
        <source>Take it over</source>
        <extracomment>app/pages/files/banner.py</extracomment>
        <translation>Assumir o arquivo</translation>
    </message>
    <message>
        <source>Take it over only if you know that they are not working on it. They could then save only a copy.</source>
        <extracomment>app/pages/files/banner.py</extracomment>
        <translation>Só assuma o arquivo se souber que a outra pessoa não está trabalhando nele. Ela passaria a poder salvar apenas uma cópia.</translation>
    </message>
    <message>
        <source>Take it over…</source>
        <extracomment>app/pages/files/banner.py</extracomment>
        <translation>Assumir o arquivo…</translation>
    </message>
    <message>
        <source>Take off</source>
        <extracomment>app/paper/sections/dies.py</extracomment>
        <translation>Retirar</translation>
    </message>
    <message>
        <source>Take off the rows marked “{mark}”</source>
        <extracomment>db/sheets/signs.py</extracomment>
        <translation>Subtrair as linhas marcadas com “{mark}”</translation>
    </message>
    <message>
        <source>Take off {count} × mold {mold}</source>
        <extracomment>solver/analysis/changeover_tasks.py</extracomment>
        <translation>Retirar {count} × molde {mold}</translation>
    </message>
    <message>
        <source>Take them as they are</source>
        <extracomment>db/sheets/converting.py</extracomment>
        <translation>Usar como estão</translation>
    </message>
    <message>
        <source>Take this mold off</source>
        <extracomment>app/drawing/molding/pattern_editor.py</extracomment>
        <translation>Retirar este molde</translation>
    </message>
    <message>
        <source>Taken as negative, by “{heading}”: {rows}.</source>
        <extracomment>db/sheets/signs.py</extracomment>
        <translation>Lido como negativo, conforme “{heading}”: {rows}.</translation>
    </message>
    <message>
        <source>Taken out</source>
        <extracomment>app/paper/sections/changes.py</extracomment>
        <translation>Cancelado</translation>
    </message>
    <message>
        <source>Tank</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Tanque</translation>
    </message>
    <message>
        <source>Tank {number}</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Tanque {number}</translation>
    </message>
    <message>
        <source>Tank: cleaning</source>
        <extracomment>app/drawing/gantt/legend.py</extracomment>
        <translation>Tanque: limpeza</translation>
    </message>
    <message>
        <source>Tank: feeding a line</source>
        <extracomment>app/drawing/gantt/legend.py</extracomment>
        <translation>Tanque: abastecendo uma linha</translation>
    </message>
    <message>
        <source>Tank: mixing</source>
        <extracomment>app/drawing/gantt/legend.py</extracomment>
        <translation>Tanque: preparo</translation>
    </message>
    <message>
        <source>Tank: standing ready</source>
        <extracomment>app/drawing/gantt/legend.py</extracomment>
        <translation>Tanque: pronto, em espera</translation>
    </message>
    <message>
        <source>Tanks</source>
        <extracomment>app/drawing/gantt/layout.py</extracomment>
        <translation>Tanques</translation>
    </message>
    <message>
        <source>Tanks and syrups</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>Tanques e xaropes</translation>
    </message>
    <message>
        <source>Tanks at {site}</source>
        <extracomment>app/pages/schedule/view_menus.py</extracomment>
        <translation>Tanques de {site}</translation>
    </message>
    <message>
        <source>Tanks like</source>
        <extracomment>solver/analysis/changes/equipment.py</extracomment>
        <translation>Tanques como</translation>
    </message>
    <message>
        <source>Tanks like {name} × {count}</source>
        <extracomment>solver/analysis/changes/equipment.py</extracomment>
        <translation>Tanques como {name} × {count}</translation>
    </message>
    <message>
        <source>Tanks needed for several batches at once</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Tanques necessários para várias bateladas ao mesmo tempo</translation>
    </message>
    <message>
        <source>Tanks of one size at one site are counted together. The one named is the first to go.</source>
        <extracomment>solver/analysis/changes/equipment.py</extracomment>
        <translation>Os tanques de mesmo tamanho em um local são contados juntos. O indicado é o primeiro a sair.</translation>
    </message>
    <message>
        <source>Tells the run from others of its product.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation>Distingue o lote dos outros do mesmo produto.</translation>
    </message>
    <message>
        <source>Ten presses share dies and a setup crew, for most profit.</source>
        <extracomment>db/examples.py</extracomment>
        <translation>Dez injetoras dividem matrizes e uma equipe de setup, pelo maior lucro.</translation>
    </message>
    <message>
        <source>Text</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation>Texto</translation>
    </message>
    <message>
        <source>That adds no working time: those hours are worked already, or lie in downtime.</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>Isso não acrescenta tempo de trabalho: essas horas já são trabalhadas ou caem em uma parada.</translation>
    </message>
    <message>
        <source>That could not be done.</source>
        <extracomment>app/pages/files/safety_net.py</extracomment>
        <translation>Não foi possível fazer isso.</translation>
    </message>
    <message>
        <source>That lies before now, {now}. To change it, choose Plan &gt; Plan before now too.</source>
        <extracomment>solver/plan/edits/past.py</extracomment>
        <translation>Isso fica antes de agora, {now}. Para alterar, escolha Plano &gt; Planejar também antes de agora.</translation>
    </message>
    <message>
        <source>That lies outside the plan, which goes from {start} to {end}.</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>Isso fica fora do plano, que vai de {start} a {end}.</translation>
    </message>
    <message>
        <source>The &amp;figures are</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>Os &amp;valores são</translation>
    </message>
    <message>
        <source>The JSON is broken at line {line}, character {character}, near: {text}</source>
        <extracomment>db/json_files.py</extracomment>
        <translation>O JSON tem um erro na linha {line}, caractere {character}, perto de: {text}</translation>
    </message>
    <message>
        <source>The JSON is broken at line {line}, character {character}: it cannot hold comments.</source>
        <extracomment>db/json_files.py</extracomment>
        <translation>O JSON tem um erro na linha {line}, caractere {character}: ele não admite comentários.</translation>
    </message>
    <message>
        <source>The JSON is broken at line {line}, character {character}: no comma may follow the last item.</source>
        <extracomment>db/json_files.py</extracomment>
        <translation>O JSON tem um erro na linha {line}, caractere {character}: não pode haver vírgula depois do último item.</translation>
    </message>
    <message>
        <source>The JSON is broken at line {line}, character {character}: text needs straight double quotes (&quot;).</source>
        <extracomment>db/json_files.py</extracomment>
        <translation>O JSON tem um erro na linha {line}, caractere {character}: os textos precisam de aspas duplas retas (&quot;).</translation>
    </message>
    <message>
        <source>The JSON stops short at line {line}, character {character}. Was the file cut off?</source>
        <extracomment>db/json_files.py</extracomment>
        <translation>O JSON termina de repente na linha {line}, caractere {character}. O arquivo foi cortado?</translation>
    </message>
    <message>
        <source>The arrangement after.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O arranjo seguinte.</translation>
    </message>
    <message>
        <source>The arrangement before.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O arranjo anterior.</translation>
    </message>
    <message>
        <source>The arrangement fits no conveyor.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>O arranjo não cabe em nenhuma esteira.</translation>
    </message>
    <message>
        <source>The batch stays in the plan with the {drawn} litres drawn from it, less than the smallest batch of {least}. It has been mixed already, so the plan cannot keep that rule.</source>
        <extracomment>solver/analysis/breakdown/syrup.py</extracomment>
        <translation>A batelada fica no plano com os {drawn} litros que foram usados, menos que a batelada mínima de {least}. Ela já foi preparada, então o plano não tem como cumprir essa regra.</translation>
    </message>
    <message>
        <source>The batch stays in the plan with the {drawn} litres drawn from it, less than the smallest batch of {least}. That is the one rule that the plan cannot keep; the floor need do nothing about it.</source>
        <extracomment>solver/analysis/breakdown/syrup.py</extracomment>
        <translation>A batelada fica no plano com os {drawn} litros que foram usados, menos que a batelada mínima de {least}. Essa é a única regra que o plano não tem como cumprir; a fábrica não precisa fazer nada a respeito.</translation>
    </message>
    <message>
        <source>The belts on which a molding machine drops its pieces.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>As esteiras em que a moldadora solta as peças.</translation>
    </message>
    <message>
        <source>The best plan found in {seconds} s.</source>
        <extracomment>app/shell/solving/feature.py</extracomment>
        <translation>O melhor plano encontrado em {seconds} s.</translation>
    </message>
    <message>
        <source>The best possible</source>
        <extracomment>app/shell/status/worth.py</extracomment>
        <translation>O melhor possível</translation>
    </message>
    <message>
        <source>The breakdown lies outside the plan, which goes from {start} to {end}.</source>
        <extracomment>solver/analysis/breakdown/repairs.py</extracomment>
        <translation>A quebra está fora do plano, que vai de {start} a {end}.</translation>
    </message>
    <message>
        <source>The breakdown must end after it starts.</source>
        <extracomment>solver/analysis/breakdown/repairs.py</extracomment>
        <translation>A quebra deve terminar depois de começar.</translation>
    </message>
    <message>
        <source>The cell shows the error {value}.</source>
        <extracomment>db/sheets/cells.py</extracomment>
        <translation>A célula mostra o erro {value}.</translation>
    </message>
    <message>
        <source>The change is from a product that no line makes.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>A troca parte de um produto que nenhuma linha fabrica.</translation>
    </message>
    <message>
        <source>The change is to a product that the line does not make.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>A troca é para um produto que a linha não fabrica.</translation>
    </message>
    <message>
        <source>The dates are right</source>
        <extracomment>db/sheets/timing.py</extracomment>
        <translation>As datas estão certas</translation>
    </message>
    <message>
        <source>The days on which it starts, Mon to Sun.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Os dias em que começa, de seg a dom.</translation>
    </message>
    <message>
        <source>The details are in {log}</source>
        <extracomment>app/pages/files/safety_net.py</extracomment>
        <translation>Os detalhes estão em {log}</translation>
    </message>
    <message>
        <source>The die comes from: {origin}</source>
        <extracomment>app/paper/sections/crew.py</extracomment>
        <translation>A matriz vem de: {origin}</translation>
    </message>
    <message>
        <source>The die that a product line needs for it.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>A matriz de que a linha precisa para fabricá-lo.</translation>
    </message>
    <message>
        <source>The difference that the last change made</source>
        <extracomment>app/shell/status/worth.py</extracomment>
        <translation>A diferença que a última alteração fez</translation>
    </message>
    <message>
        <source>The drive or network share does not answer, or does not allow that name.</source>
        <extracomment>db/errors.py</extracomment>
        <translation>A unidade ou a pasta de rede não responde, ou não permite esse nome.</translation>
    </message>
    <message>
        <source>The drive or network share does not answer.</source>
        <extracomment>db/errors.py</extracomment>
        <translation>A unidade ou a pasta de rede não responde.</translation>
    </message>
    <message>
        <source>The extra cost is {cost}.</source>
        <extracomment>solver/analysis/whatif/promise.py</extracomment>
        <translation>O custo adicional é de {cost}.</translation>
    </message>
    <message>
        <source>The faces can be loaded in too many ways: the limit is {limit} trials for all lines.</source>
        <extracomment>solver/plant/extent.py</extracomment>
        <translation>Há formas demais de montar as faces: o limite é de {limit} tentativas para todas as linhas.</translation>
    </message>
    <message>
        <source>The faces of {name} cannot be loaded to suit these lanes.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>Não há como montar as faces de {name} para estas pistas.</translation>
    </message>
    <message>
        <source>The figures were read as: {column}.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation>Os valores foram lidos como: {column}.</translation>
    </message>
    <message>
        <source>The file cannot be used. Nothing was changed.</source>
        <extracomment>app/widgets/sheets/questions.py</extracomment>
        <translation>Não é possível usar o arquivo. Nada foi alterado.</translation>
    </message>
    <message>
        <source>The file does not say how its accents are stored. Which is right?</source>
        <extracomment>db/sheets/decoding.py</extracomment>
        <translation>O arquivo não informa como os acentos foram gravados. Qual está certo?</translation>
    </message>
    <message>
        <source>The file is damaged, or is not {encoding} text.</source>
        <extracomment>db/sheets/decoding.py</extracomment>
        <translation>O arquivo está danificado ou não é texto em {encoding}.</translation>
    </message>
    <message>
        <source>The file is damaged. It has been left as it is: open a backup, or an earlier copy.</source>
        <extracomment>db/store/file.py</extracomment>
        <translation>O arquivo está danificado e foi deixado como está: abra um backup ou uma cópia anterior.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <extracomment>db/json_files.py</extracomment>
        <translation>O arquivo está vazio.</translation>
    </message>
    <message>
        <source>The file is of format version {version}, from a newer Lotwright. This one reads up to {newest}.</source>
        <extracomment>db/store/file.py</extracomment>
        <translation>O arquivo está na versão {version} do formato, de um Lotwright mais novo. Este lê até a versão {newest}.</translation>
    </message>
    <message>
        <source>The file is too large: the limit is {limit} MB.</source>
        <extracomment>solver/plant/limits.py</extracomment>
        <translation>O arquivo é grande demais: o limite é de {limit} MB.</translation>
    </message>
    <message>
        <source>The first row counts</source>
        <extracomment>db/sheets/balances.py</extracomment>
        <translation>Vale a primeira linha</translation>
    </message>
    <message>
        <source>The formula has no stored value. Open the file in Excel and save it again.</source>
        <extracomment>db/sheets/cells.py</extracomment>
        <translation>A fórmula não tem valor guardado. Abra o arquivo no Excel e salve-o de novo.</translation>
    </message>
    <message>
        <source>The horizon goes from {first} to {last}, and opens on {start} with {units} units in stock.</source>
        <extracomment>solver/analysis/rolling/roll.py</extracomment>
        <translation>O horizonte vai de {first} a {last} e começa em {start} com {units} unidades em estoque.</translation>
    </message>
    <message>
        <source>The horizon has ended. Roll the plan forward first.</source>
        <extracomment>solver/analysis/whatif/promise.py</extracomment>
        <translation>O horizonte terminou. Avance-o primeiro.</translation>
    </message>
    <message>
        <source>The horizon is too long: the limit is {limit} days.</source>
        <extracomment>solver/plant/extent.py</extracomment>
        <translation>O horizonte é longo demais: o limite é de {limit} dias.</translation>
    </message>
    <message>
        <source>The horizon, in order and with no gaps. Stock is counted as each ends.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O horizonte, em ordem e sem lacunas. O estoque é apurado no fim de cada período.</translation>
    </message>
    <message>
        <source>The hours of a day that is marked as a part of one, such as 12-24.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>O horário de um dia marcado como parcial, como 12-24.</translation>
    </message>
    <message>
        <source>The hours that the setup crew has for changeovers, in every period.</source>
        <extracomment>solver/analysis/changes/site_limits.py</extracomment>
        <translation>As horas que a equipe de setup tem para trocas, em cada período.</translation>
    </message>
    <message>
        <source>The import would cause these problems. Use --add to keep the old rows, or --force.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation>A importação causaria estes problemas. Use --add para manter os registros antigos, ou --force.</translation>
    </message>
    <message>
        <source>The lanes of {name} are out of step: each needs the same whole number of molds.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>As pistas de {name} estão fora de sincronia: todas precisam do mesmo número inteiro de moldes.</translation>
    </message>
    <message>
        <source>The lanes of {name} would carry a mixture. To keep them apart, load its faces as {faces}.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>As pistas de {name} levariam uma mistura. Para mantê-las separadas, monte as faces como {faces}.</translation>
    </message>
    <message>
        <source>The lanes of {name} would carry a mixture: no order of these molds keeps them apart.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>As pistas de {name} levariam uma mistura: nenhuma ordem destes moldes as mantém separadas.</translation>
    </message>
    <message>
        <source>The language will change when Lotwright is next started.</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation>O idioma mudará na próxima vez que o Lotwright for aberto.</translation>
    </message>
    <message>
        <source>The largest batch that it holds.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>A maior batelada que ele comporta.</translation>
    </message>
    <message>
        <source>The last row counts</source>
        <extracomment>db/sheets/balances.py</extracomment>
        <translation>Vale a última linha</translation>
    </message>
    <message>
        <source>The last scenario cannot be deleted.</source>
        <extracomment>db/family.py</extracomment>
        <translation>O último cenário não pode ser excluído.</translation>
    </message>
    <message>
        <source>The least at each period&apos;s end.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O mínimo no fim de cada período.</translation>
    </message>
    <message>
        <source>The least made between one changeover and the next.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O mínimo produzido entre uma troca e a seguinte.</translation>
    </message>
    <message>
        <source>The least that can be mixed.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O mínimo que se pode preparar.</translation>
    </message>
    <message>
        <source>The least, in days of average firm demand.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O mínimo, em dias de demanda firme média.</translation>
    </message>
    <message>
        <source>The limits on batches are raised in every period: the site&apos;s, and each tank&apos;s.</source>
        <extracomment>solver/analysis/changes/site_limits.py</extracomment>
        <translation>Os limites de bateladas aumentam em todos os períodos: o do local e o de cada tanque.</translation>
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
        <translation>A linha tem esteiras demais: o limite é {limit}.</translation>
    </message>
    <message>
        <source>The line has too many faces: the limit is {limit}.</source>
        <extracomment>solver/plant/extent.py</extracomment>
        <translation>A linha tem faces demais: o limite é {limit}.</translation>
    </message>
    <message>
        <source>The line is full</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>A linha está lotada</translation>
    </message>
    <message>
        <source>The line seems to be written only in the first row of each group. What does a blank mean?</source>
        <extracomment>db/sheets/groups.py</extracomment>
        <translation>A linha de produção parece constar só no início de cada grupo. O que significa uma célula em branco?</translation>
    </message>
    <message>
        <source>The line stands still for a while, and everything that is not pinned is planned around that.</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>A linha fica parada por um tempo, e tudo o que não está fixado é planejado em torno disso.</translation>
    </message>
    <message>
        <source>The line that is down.</source>
        <extracomment>app/commands/breakdown.py</extracomment>
        <translation>A linha que está parada.</translation>
    </message>
    <message>
        <source>The line that is limited.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>A linha a que o limite se aplica.</translation>
    </message>
    <message>
        <source>The line that ran it.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation>A linha que o produziu.</translation>
    </message>
    <message>
        <source>The line that runs it.</source>
        <extracomment>db/sheets/runs.py</extracomment>
        <translation>A linha que o produz.</translation>
    </message>
    <message>
        <source>The line waits</source>
        <extracomment>app/drawing/gantt/legend.py</extracomment>
        <translation>A linha espera</translation>
    </message>
    <message>
        <source>The lines have too many shifts and stops over the horizon: the limit is {limit} in all.</source>
        <extracomment>solver/plant/extent.py</extracomment>
        <translation>As linhas têm turnos e paradas demais no horizonte: o limite é {limit} no total.</translation>
    </message>
    <message>
        <source>The list is too long: the limit is {limit} values.</source>
        <extracomment>solver/plant/limits.py</extracomment>
        <translation>A lista é longa demais: o limite é de {limit} valores.</translation>
    </message>
    <message>
        <source>The longest running in sight</source>
        <extracomment>app/drawing/gantt/legend.py</extracomment>
        <translation>Os de mais horas à vista</translation>
    </message>
    <message>
        <source>The machine</source>
        <extracomment>app/pages/plant/molding/machines.py</extracomment>
        <translation>A máquina</translation>
    </message>
    <message>
        <source>The machine can run nothing yet. It needs products with molds, and lanes as wide as those.</source>
        <extracomment>app/pages/plant/molding/approval.py</extracomment>
        <translation>A máquina ainda não pode rodar nada. Ela precisa de produtos com moldes e de pistas da mesma largura deles.</translation>
    </message>
    <message>
        <source>The machine can run these {count}. Tick the approved ones; with none ticked, it may run any.</source>
        <extracomment>app/pages/plant/molding/approval.py</extracomment>
        <translation>A máquina pode rodar estas {count}. Marque as aprovadas; sem nenhuma marcada, pode rodar qualquer uma.</translation>
    </message>
    <message>
        <source>The machine can run too many structures to list. Type the approved ones.</source>
        <extracomment>app/pages/plant/molding/approval.py</extracomment>
        <translation>A máquina pode rodar estruturas demais para listar. Digite as aprovadas.</translation>
    </message>
    <message>
        <source>The machine is bare. Drag a product onto each conveyor, or click one.</source>
        <extracomment>app/drawing/molding/pattern_editor.py</extracomment>
        <translation>A máquina está sem moldes. Arraste um produto para cada esteira, ou clique em um.</translation>
    </message>
    <message>
        <source>The minimum batch of {syrup} fits no tank at {site}.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>A batelada mínima de {syrup} não cabe em nenhum tanque de {site}.</translation>
    </message>
    <message>
        <source>The model is a relaxation: it counts by periods, and no valid plan is better than its optimum.</source>
        <extracomment>solver/mip/whole/relaxation.py</extracomment>
        <translation>O modelo é uma relaxação: conta por períodos, e nenhum plano válido é melhor que o seu ótimo.</translation>
    </message>
    <message>
        <source>The mold that forms it on a molding line.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O molde que o forma em uma linha de moldagem.</translation>
    </message>
    <message>
        <source>The molds on each face. Blank: as many as fit.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Os moldes de cada face. Em branco: quantos couberem.</translation>
    </message>
    <message>
        <source>The moment at which it ends.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O momento em que termina.</translation>
    </message>
    <message>
        <source>The moment at which it starts.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O momento em que começa.</translation>
    </message>
    <message>
        <source>The moment at which work can go on.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O momento em que o trabalho pode ser retomado.</translation>
    </message>
    <message>
        <source>The moment at which work stops.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O momento em que o trabalho para.</translation>
    </message>
    <message>
        <source>The most at each period&apos;s end. Blank: no limit.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O máximo no fim de cada período. Em branco: sem limite.</translation>
    </message>
    <message>
        <source>The most that could be sold. Blank: the quantity.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O máximo que se poderia vender. Em branco: a quantidade.</translation>
    </message>
    <message>
        <source>The most that may be held of each of these products grows, or has no limit at all.</source>
        <extracomment>solver/analysis/changes/site_limits.py</extracomment>
        <translation>O estoque máximo de cada um destes produtos aumenta, ou deixa de existir.</translation>
    </message>
    <message>
        <source>The most, in days of average firm demand. Blank: no limit.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O máximo, em dias de demanda firme média. Em branco: sem limite.</translation>
    </message>
    <message>
        <source>The name must end in .lotwright, .json or .xlsx, or be that of a folder for CSV files.</source>
        <extracomment>db/files.py</extracomment>
        <translation>O nome deve terminar em .lotwright, .json ou .xlsx, ou ser o de uma pasta para arquivos CSV.</translation>
    </message>
    <message>
        <source>The name “{name}” is already taken.</source>
        <extracomment>app/pages/plant/products.py</extracomment>
        <translation>O nome “{name}” já está em uso.</translation>
    </message>
    <message>
        <source>The new plan will not keep this one&apos;s pins, notes or frozen stretch. Undo brings them back.</source>
        <extracomment>app/shell/solving/feature.py</extracomment>
        <translation>O novo plano não manterá as fixações, as observações nem o trecho congelado deste. Desfazer os traz de volta.</translation>
    </message>
    <message>
        <source>The number is too large: the limit is 15 digits.</source>
        <extracomment>solver/plant/limits.py</extracomment>
        <translation>O número é grande demais: o limite é de 15 dígitos.</translation>
    </message>
    <message>
        <source>The number is too small: the limit is {limit}.</source>
        <extracomment>solver/plant/validation.py</extracomment>
        <translation>O número é pequeno demais: o limite é {limit}.</translation>
    </message>
    <message>
        <source>The numbers of the faces that feed it.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Os números das faces que a alimentam.</translation>
    </message>
    <message>
        <source>The objective is profit, but no product has a margin.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>O objetivo é o lucro, mas nenhum produto tem margem.</translation>
    </message>
    <message>
        <source>The opening or minimum stock at {site}, {units} units, is more than its storage holds.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>O estoque inicial ou mínimo de {site}, de {units} unidades, excede a capacidade de armazenagem.</translation>
    </message>
    <message>
        <source>The opening stock of {product} is still above its maximum after the first period&apos;s demand.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>O estoque inicial de {product} continua acima do máximo depois da demanda do primeiro período.</translation>
    </message>
    <message>
        <source>The order must be due before the plan ends, on {end}.</source>
        <extracomment>solver/analysis/changes/market.py</extracomment>
        <translation>O prazo do pedido deve ser anterior ao fim do plano, em {end}.</translation>
    </message>
    <message>
        <source>The order of day, month and year.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>A ordem de dia, mês e ano.</translation>
    </message>
    <message>
        <source>The orders are saved in {file}.</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation>Os pedidos foram salvos em {file}.</translation>
    </message>
    <message>
        <source>The orders that are complete when they are due</source>
        <extracomment>app/shell/status/worth.py</extracomment>
        <translation>Os pedidos que estão completos no seu prazo</translation>
    </message>
    <message>
        <source>The other of the pair.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O outro produto do par.</translation>
    </message>
    <message>
        <source>The parts are changed at the same time.</source>
        <extracomment>app/paper/task_words.py</extracomment>
        <translation>As partes são trocadas ao mesmo tempo.</translation>
    </message>
    <message>
        <source>The pattern mounted on {line} is not in lane order. {reason}</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>O padrão montado em {line} não está na ordem das pistas. {reason}</translation>
    </message>
    <message>
        <source>The pattern mounted on {line} must be changed before it can run. {reason}</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>O padrão montado em {line} precisa ser trocado antes de rodar. {reason}</translation>
    </message>
    <message>
        <source>The pattern on each molding line at the horizon&apos;s start.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O padrão de cada linha de moldagem no início do horizonte.</translation>
    </message>
    <message>
        <source>The period in which it is limited.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O período em que o limite vale.</translation>
    </message>
    <message>
        <source>The period that they apply to.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O período a que se aplicam.</translation>
    </message>
    <message>
        <source>The period to plan day by day.</source>
        <extracomment>app/commands/days.py</extracomment>
        <translation>O período a planejar dia a dia.</translation>
    </message>
    <message>
        <source>The plan breaks these rules:</source>
        <extracomment>app/commands/check.py</extracomment>
        <translation>O plano descumpre estas regras:</translation>
    </message>
    <message>
        <source>The plan could not be saved anywhere else either. It is printed in full.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation>Também não foi possível salvar o plano em outro lugar. Ele é mostrado por inteiro.</translation>
    </message>
    <message>
        <source>The plan counts on {litres} litres being there, but the tank starts with {there} of this syrup.</source>
        <extracomment>solver/plan/mixing.py</extracomment>
        <translation>O plano conta com {litres} litros, mas o tanque começa com {there} deste xarope.</translation>
    </message>
    <message>
        <source>The plan from {name} is priced for this plant.</source>
        <extracomment>app/pages/files/exchange.py</extracomment>
        <translation>O plano de {name} foi avaliado para esta fábrica.</translation>
    </message>
    <message>
        <source>The plan has no run for it.</source>
        <extracomment>app/pages/schedule/finding.py</extracomment>
        <translation>O plano não tem lote para isso.</translation>
    </message>
    <message>
        <source>The plan has no such run on {line}.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation>O plano não tem esse lote em {line}.</translation>
    </message>
    <message>
        <source>The plan is for most output, and being on time would add none ({effect}).</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation>O plano busca o maior volume, e cumprir o prazo não o aumentaria ({effect}).</translation>
    </message>
    <message>
        <source>The plan leaves too little of {product} at {site} for this order and those due before it.</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation>O plano deixa muito pouco de {product} em {site} para este pedido e os que vencem antes dele.</translation>
    </message>
    <message>
        <source>The plan makes too little of {product} for this order and those due before it.</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation>O plano não produz {product} suficiente para este pedido e os de prazo anterior.</translation>
    </message>
    <message>
        <source>The plan names things that the plant does not have</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>O plano cita itens que a fábrica não tem</translation>
    </message>
    <message>
        <source>The plan now starts on {start}. Bring in the new orders, and solve.</source>
        <extracomment>app/pages/progress/roll_dialog.py</extracomment>
        <translation>O plano agora começa em {start}. Importe os novos pedidos e otimize.</translation>
    </message>
    <message>
        <source>The plan uses nothing to the full that more hours, equipment or room would ease.</source>
        <extracomment>solver/analysis/whatif/remedies.py</extracomment>
        <translation>O plano não usa até o limite nada que mais horas, equipamentos ou espaço pudessem aliviar.</translation>
    </message>
    <message>
        <source>The plant has no site to deliver from.</source>
        <extracomment>solver/analysis/changes/market.py</extracomment>
        <translation>A fábrica não tem local de onde entregar.</translation>
    </message>
    <message>
        <source>The plant is planned on the clock, so every order already counts on the day on which it is due.</source>
        <extracomment>solver/analysis/days/splitting.py</extracomment>
        <translation>A fábrica é planejada no relógio, então cada pedido já conta no dia do seu prazo.</translation>
    </message>
    <message>
        <source>The product that has it.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O produto que o tem.</translation>
    </message>
    <message>
        <source>The product&apos;s own, such as PET 600.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O do produto, como PET 600.</translation>
    </message>
    <message>
        <source>The quantities are running totals, so each date was given what it adds.</source>
        <extracomment>db/sheets/running_totals.py</extracomment>
        <translation>As quantidades são totais acumulados, então cada data recebeu o que acrescenta.</translation>
    </message>
    <message>
        <source>The quantity must be more than 0.</source>
        <extracomment>solver/analysis/whatif/promise.py</extracomment>
        <translation>A quantidade deve ser maior que 0.</translation>
    </message>
    <message>
        <source>The rates were multiplied by “{heading}”.</source>
        <extracomment>db/sheets/multipliers.py</extracomment>
        <translation>As taxas foram multiplicadas por “{heading}”.</translation>
    </message>
    <message>
        <source>The room for all products together grows, or has no limit at all.</source>
        <extracomment>solver/analysis/changes/site_limits.py</extracomment>
        <translation>O espaço para todos os produtos juntos aumenta, ou deixa de ter limite.</translation>
    </message>
    <message>
        <source>The rows hold different figures. Which are to be read?</source>
        <extracomment>db/sheets/statuses.py</extracomment>
        <translation>Os registros trazem indicadores diferentes. Quais devem ser lidos?</translation>
    </message>
    <message>
        <source>The run that completes it, of {setup} on {line}, starts on {start}. Runs ahead of it on that line: {count}. Drag it earlier on the schedule to see what being on time would cost.</source>
        <extracomment>solver/analysis/lateness/on_the_clock.py</extracomment>
        <translation>O lote que o completa, de {setup} em {line}, começa em {start}. Lotes antes dele nessa linha: {count}. Arraste-o para mais cedo na programação para ver quanto custaria cumprir o prazo.</translation>
    </message>
    <message>
        <source>The save was cut short, and could not be undone. Save it again, here or somewhere else.</source>
        <extracomment>db/atomic.py</extracomment>
        <translation>O salvamento foi interrompido e não pôde ser desfeito. Salve de novo, aqui ou em outro lugar.</translation>
    </message>
    <message>
        <source>The search was stopped before it had found a way.</source>
        <extracomment>solver/analysis/whatif/promise.py</extracomment>
        <translation>A busca foi interrompida antes de encontrar uma solução.</translation>
    </message>
    <message>
        <source>The setup crew has no shifts, so it is always there.</source>
        <extracomment>solver/analysis/changes/crews.py</extracomment>
        <translation>A equipe de troca não tem turnos, então está sempre presente.</translation>
    </message>
    <message>
        <source>The setup crew is never there while {line} works, so it cannot be changed over.</source>
        <extracomment>solver/plant/clock_advice.py</extracomment>
        <translation>A equipe de troca nunca está presente enquanto {line} trabalha, então não pode haver troca nela.</translation>
    </message>
    <message>
        <source>The share of the days left</source>
        <extracomment>db/sheets/timing.py</extracomment>
        <translation>A parte dos dias que restam</translation>
    </message>
    <message>
        <source>The share of the quantity that need not be delivered.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>A parte da quantidade que não precisa ser entregue.</translation>
    </message>
    <message>
        <source>The share that could be sold on top of the quantity.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>A parte que poderia ser vendida além da quantidade.</translation>
    </message>
    <message>
        <source>The sheet does not say what these figures are in.</source>
        <extracomment>db/sheets/cleaning.py</extracomment>
        <translation>A planilha não diz em que unidade estão estes números.</translation>
    </message>
    <message>
        <source>The sheet says “{words}”. Are the quantities running totals?</source>
        <extracomment>db/sheets/running_totals.py</extracomment>
        <translation>A planilha diz “{words}”. As quantidades são totais acumulados?</translation>
    </message>
    <message>
        <source>The site whose crew it is.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O local a que a equipe pertence.</translation>
    </message>
    <message>
        <source>The syrup that it holds or last held. Blank: clean.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O xarope que contém ou que conteve por último. Em branco: limpo.</translation>
    </message>
    <message>
        <source>The tank cannot feed {line}.</source>
        <extracomment>solver/plan/mixing.py</extracomment>
        <translation>O tanque não pode abastecer {line}.</translation>
    </message>
    <message>
        <source>The tank does not say which syrup it starts with.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>O tanque não diz com qual xarope começa.</translation>
    </message>
    <message>
        <source>The tank is not clean until {when}.</source>
        <extracomment>solver/plan/mixing.py</extracomment>
        <translation>O tanque só fica limpo em {when}.</translation>
    </message>
    <message>
        <source>The tank is not free until {when}.</source>
        <extracomment>solver/plan/mixing.py</extracomment>
        <translation>O tanque só fica livre em {when}.</translation>
    </message>
    <message>
        <source>The title names more than one line. Which are the rows for?</source>
        <extracomment>db/sheets/groups.py</extracomment>
        <translation>O título cita mais de uma linha. A qual se referem os registros?</translation>
    </message>
    <message>
        <source>The value after. Blank: any, or none.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O valor seguinte. Em branco: qualquer um, ou nenhum.</translation>
    </message>
    <message>
        <source>The value before. Blank: any, or none.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O valor anterior. Em branco: qualquer um, ou nenhum.</translation>
    </message>
    <message>
        <source>The way that was found to put it on time would break a hard minimum stock. {fault}</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation>A forma encontrada de colocá-lo no prazo violaria um estoque mínimo obrigatório. {fault}</translation>
    </message>
    <message>
        <source>The week by {attribute}</source>
        <extracomment>app/paper/sections/chart.py</extracomment>
        <translation>A semana por {attribute}</translation>
    </message>
    <message>
        <source>The whole day</source>
        <extracomment>db/sheets/part_days.py</extracomment>
        <translation>O dia inteiro</translation>
    </message>
    <message>
        <source>The whole week is issued, though only a part of it is printed.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>A semana inteira é emitida, embora só uma parte seja impressa.</translation>
    </message>
    <message>
        <source>Then, from the left</source>
        <extracomment>app/paper/sections/molds.py</extracomment>
        <translation>Depois, da esquerda para a direita</translation>
    </message>
    <message>
        <source>There is a scenario “{name}” already.</source>
        <extracomment>db/family.py</extracomment>
        <translation>Já existe um cenário “{name}”.</translation>
    </message>
    <message>
        <source>There is no minimum to fall below.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>Não há mínimo abaixo do qual ficar.</translation>
    </message>
    <message>
        <source>There is no scenario “{name}” yet, so it starts as a copy of “{current}”.</source>
        <extracomment>app/commands/inputs.py</extracomment>
        <translation>O cenário “{name}” ainda não existe, por isso começa como cópia de “{current}”.</translation>
    </message>
    <message>
        <source>There is no such limit to change.</source>
        <extracomment>solver/analysis/changes/site_limits.py</extracomment>
        <translation>Esse limite não existe, e não há o que alterar.</translation>
    </message>
    <message>
        <source>There is no such shift on {day}. There are: {shifts}.</source>
        <extracomment>app/paper/stretch.py</extracomment>
        <translation>Não há esse turno em {day}. Existem: {shifts}.</translation>
    </message>
    <message>
        <source>There is no “{name}” in {table}.</source>
        <extracomment>solver/analysis/changes/change.py</extracomment>
        <translation>“{name}” não consta em {table}.</translation>
    </message>
    <message>
        <source>These cells name it, and will be left blank:</source>
        <extracomment>app/widgets/grid/changes.py</extracomment>
        <translation>Estas células citam esse nome e ficarão em branco:</translation>
    </message>
    <message>
        <source>These figures run from {start} to {end}. Stock that neither moves nor is late is left out.</source>
        <extracomment>app/paper/sections/stock.py</extracomment>
        <translation>Estes números vão de {start} a {end}. O estoque sem movimento nem atraso fica de fora.</translation>
    </message>
    <message>
        <source>These figures seem to be money, where units are wanted.</source>
        <extracomment>db/sheets/converting.py</extracomment>
        <translation>Estes números parecem ser dinheiro, mas aqui se esperam unidades.</translation>
    </message>
    <message>
        <source>These figures seem to be percentages, where money is wanted.</source>
        <extracomment>db/sheets/converting.py</extracomment>
        <translation>Estes números parecem ser percentuais, mas aqui se espera dinheiro.</translation>
    </message>
    <message>
        <source>These may be subtotals of the rows beside them: {rows}. Do they count?</source>
        <extracomment>db/sheets/gathering.py</extracomment>
        <translation>Estes podem ser subtotais dos registros vizinhos: {rows}. Eles contam?</translation>
    </message>
    <message>
        <source>These rows depend on it, and will be deleted too:</source>
        <extracomment>app/widgets/grid/changes.py</extracomment>
        <translation>Estes registros dependem disso e também serão excluídos:</translation>
    </message>
    <message>
        <source>They are units</source>
        <extracomment>db/sheets/converting.py</extracomment>
        <translation>São unidades</translation>
    </message>
    <message>
        <source>They count</source>
        <extracomment>db/sheets/statuses.py</extracomment>
        <translation>Eles contam</translation>
    </message>
    <message>
        <source>This face</source>
        <extracomment>app/paper/sections/molds.py</extracomment>
        <translation>Esta face</translation>
    </message>
    <message>
        <source>This file holds a plan, where a plant is expected.</source>
        <extracomment>solver/plant/format.py</extracomment>
        <translation>Este arquivo contém um plano, mas era esperada uma fábrica.</translation>
    </message>
    <message>
        <source>This is a web page or XML with no table in it. Open it in Excel and save it as .xlsx.</source>
        <extracomment>db/sheets/markup.py</extracomment>
        <translation>Isto é uma página da web ou um XML sem tabela. Abra no Excel e salve como .xlsx.</translation>
    </message>
    <message>
        <source>This is in “{unit}”, which may not be what the plant counts in. How many of the plant&apos;s units is one?</source>
        <extracomment>db/sheets/converting.py</extracomment>
        <translation>Isto está em “{unit}”, que pode não ser a unidade da fábrica. Quantas unidades da fábrica há em cada?</translation>
    </message>
    <message>
        <source>This is {count} periods, but a lead time is a whole number of them.</source>
        <extracomment>db/sheets/converting.py</extracomment>
        <translation>São {count} períodos, mas o tempo de trânsito é um número inteiro deles.</translation>
    </message>
    <message>
        <source>This line has no runs.</source>
        <extracomment>app/pages/schedule/run_table.py</extracomment>
        <translation>Esta linha não tem lotes.</translation>
    </message>
    <message>
        <source>This month begins before the horizon does, on {start}. How much of it is still to come?</source>
        <extracomment>db/sheets/timing.py</extracomment>
        <translation>Este mês começa antes do horizonte, que se inicia em {start}. Quanto dele ainda está por vir?</translation>
    </message>
    <message>
        <source>This sweep takes whole numbers.</source>
        <extracomment>solver/analysis/whatif/sweep.py</extracomment>
        <translation>Esta análise só aceita números inteiros.</translation>
    </message>
    <message>
        <source>Thu</source>
        <extracomment>db/sheets/lists.py</extracomment>
        <translation>qui</translation>
    </message>
    <message>
        <source>Time has moved on, and that plan would change what has begun. Looking again.</source>
        <extracomment>app/pages/schedule/editor.py</extracomment>
        <translation>O tempo passou, e esse plano mudaria o que já começou. Buscando de novo.</translation>
    </message>
    <message>
        <source>Time has moved on, and that way of putting it on time is no longer open.</source>
        <extracomment>app/pages/orders/details.py</extracomment>
        <translation>O tempo passou, e essa forma de atendê-lo no prazo já não é possível.</translation>
    </message>
    <message>
        <source>Timing</source>
        <extracomment>app/pages/plant/basics.py</extracomment>
        <translation>Controle do tempo</translation>
    </message>
    <message>
        <source>To keep the lanes apart, molds that stay must change places: {molds}. No time is planned for this.</source>
        <extracomment>app/paper/sections/molds.py</extracomment>
        <translation>Para manter as pistas separadas, moldes que ficam precisam mudar de lugar: {molds}. Não há tempo planejado para isso.</translation>
    </message>
    <message>
        <source>To: description</source>
        <extracomment>app/paper/workbook.py</extracomment>
        <translation>Para: descrição</translation>
    </message>
    <message>
        <source>Too late for an order</source>
        <extracomment>app/drawing/gantt/coloring.py</extracomment>
        <translation>Tarde demais para um pedido</translation>
    </message>
    <message>
        <source>Too little is made</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>A produção não basta</translation>
    </message>
    <message>
        <source>Too many batches</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Bateladas demais</translation>
    </message>
    <message>
        <source>Too many changeovers</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Trocas demais</translation>
    </message>
    <message>
        <source>Totals</source>
        <extracomment>app/pages/stock/page.py</extracomment>
        <translation>Totais</translation>
    </message>
    <message>
        <source>Totals for the day</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
        <translation>Totais do dia</translation>
    </message>
    <message>
        <source>Totals for the shift</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
        <translation>Totais do turno</translation>
    </message>
    <message>
        <source>Transfers that cannot arrive</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Transferências que não podem chegar</translation>
    </message>
    <message>
        <source>Transfers that leave outside their period</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Transferências que saem fora do seu período</translation>
    </message>
    <message>
        <source>Trying {period}</source>
        <extracomment>solver/analysis/whatif/promise.py</extracomment>
        <translation>Testando {period}</translation>
    </message>
    <message>
        <source>Tue</source>
        <extracomment>db/sheets/lists.py</extracomment>
        <translation>ter</translation>
    </message>
    <message>
        <source>Under a day of the week, only a tick such as x can be read. Give each shift a row, with its days, start and end.</source>
        <extracomment>db/sheets/rosters.py</extracomment>
        <translation>Sob um dia da semana, só é possível ler uma marca, como x. Dê a cada turno uma linha, com seus dias, início e fim.</translation>
    </message>
    <message>
        <source>Unfold everything</source>
        <extracomment>app/pages/schedule/view_menus.py</extracomment>
        <translation>Expandir tudo</translation>
    </message>
    <message>
        <source>Units in so many hours</source>
        <extracomment>db/sheets/converting.py</extracomment>
        <translation>Unidades neste número de horas</translation>
    </message>
    <message>
        <source>Units per minute</source>
        <extracomment>db/sheets/converting.py</extracomment>
        <translation>Unidades por minuto</translation>
    </message>
    <message>
        <source>Until</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>Até</translation>
    </message>
    <message>
        <source>Until noon</source>
        <extracomment>db/sheets/part_days.py</extracomment>
        <translation>Até o meio-dia</translation>
    </message>
    <message>
        <source>Until this hour</source>
        <extracomment>db/sheets/part_days.py</extracomment>
        <translation>Até esta hora</translation>
    </message>
    <message>
        <source>Update instead</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>Atualizar em vez disso</translation>
    </message>
    <message>
        <source>Value</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Waiting for its turn to be solved</source>
        <extracomment>app/shell/plan_page.py</extracomment>
        <translation>Aguardando sua vez de ser otimizado</translation>
    </message>
    <message>
        <source>Warning: these end when they start, and so have no effect: {rows}.</source>
        <extracomment>db/sheets/timing.py</extracomment>
        <translation>Aviso: estes terminam quando começam, e por isso não têm efeito: {rows}.</translation>
    </message>
    <message>
        <source>Wed</source>
        <extracomment>db/sheets/lists.py</extracomment>
        <translation>qua</translation>
    </message>
    <message>
        <source>Week {number}: {day} only</source>
        <extracomment>app/paper/stretch.py</extracomment>
        <translation>Semana {number}: somente {day}</translation>
    </message>
    <message>
        <source>Week {number}: {day}, shift {times} only</source>
        <extracomment>app/paper/stretch.py</extracomment>
        <translation>Semana {number}: somente {day}, turno {times}</translation>
    </message>
    <message>
        <source>Weight</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Peso</translation>
    </message>
    <message>
        <source>What a change of one attribute adds to the setup time and cost.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O que a mudança de um atributo acrescenta ao tempo e ao custo de preparação.</translation>
    </message>
    <message>
        <source>What a mark beside the quantity does to its row: minus or skip.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>O que uma marca ao lado da quantidade faz com a linha: minus ou skip.</translation>
    </message>
    <message>
        <source>What a tank starts with belongs to the first period, and has no start.</source>
        <extracomment>solver/plan/mixing.py</extracomment>
        <translation>O conteúdo inicial de um tanque pertence ao primeiro período e não tem início.</translation>
    </message>
    <message>
        <source>What becomes of a column of efficiencies beside the rates.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>O que fazer com uma coluna de eficiências ao lado das taxas.</translation>
    </message>
    <message>
        <source>What changeover rules tell products apart by.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Aquilo pelo que as regras de troca distinguem os produtos.</translation>
    </message>
    <message>
        <source>What if</source>
        <extracomment>app/pages/scenarios/feature.py</extracomment>
        <translation>Simulações</translation>
    </message>
    <message>
        <source>What the change itself costs, such as a Saturday&apos;s wages.</source>
        <extracomment>app/commands/what_if.py</extracomment>
        <translation>O que a própria mudança custa, como os salários de um sábado.</translation>
    </message>
    <message>
        <source>What the tank starts with is listed twice.</source>
        <extracomment>solver/plan/mixing.py</extracomment>
        <translation>O conteúdo inicial do tanque aparece duas vezes.</translation>
    </message>
    <message>
        <source>What to do</source>
        <extracomment>app/paper/sections/crew.py</extracomment>
        <translation>O que fazer</translation>
    </message>
    <message>
        <source>What {line} made of {product} is left out, since the plant no longer has that name.</source>
        <extracomment>solver/analysis/rolling/roll.py</extracomment>
        <translation>O que {line} produziu de {product} fica de fora, pois a fábrica não tem mais esse nome.</translation>
    </message>
    <message>
        <source>What {tank} starts with no longer keeps when the horizon starts, so it is poured away.</source>
        <extracomment>solver/plant/clock_advice.py</extracomment>
        <translation>O conteúdo inicial de {tank} já está vencido no início do horizonte, então é descartado.</translation>
    </message>
    <message>
        <source>When a site&apos;s setup crew is there. With no rows, it always is.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Quando a equipe de troca de um local está presente. Sem registros, está sempre.</translation>
    </message>
    <message>
        <source>When what it holds is ready, or else when it is free. Blank: at the start.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Quando seu conteúdo fica pronto ou, se vazio, quando fica livre. Em branco: no início.</translation>
    </message>
    <message>
        <source>Where it is wanted most</source>
        <extracomment>solver/analysis/changes/market.py</extracomment>
        <translation>Onde há mais demanda</translation>
    </message>
    <message>
        <source>Where several rules apply, add their times</source>
        <extracomment>app/pages/plant/rule_dialog.py</extracomment>
        <translation>Se várias regras se aplicam, somar os tempos</translation>
    </message>
    <message>
        <source>Where several rules apply, leave each line as it is</source>
        <extracomment>app/pages/plant/rule_dialog.py</extracomment>
        <translation>Se várias regras se aplicam, deixar cada linha como está</translation>
    </message>
    <message>
        <source>Where several rules apply, take the longest time</source>
        <extracomment>app/pages/plant/rule_dialog.py</extracomment>
        <translation>Se várias regras se aplicam, usar o maior tempo</translation>
    </message>
    <message>
        <source>Whether a blank name or date is as in the row above.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>Se um nome ou uma data em branco é igual ao da linha acima.</translation>
    </message>
    <message>
        <source>Whether orders, crews and tanks are held to each period or to the clock. Blank: period.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Se pedidos, equipes e tanques seguem cada período (period) ou o relógio (clock). Em branco: period.</translation>
    </message>
    <message>
        <source>Whether the quantities are running totals.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>Se as quantidades são totais acumulados.</translation>
    </message>
    <message>
        <source>Which rows count, where stock lists one product twice.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>Quais linhas contam, quando o estoque lista um produto duas vezes.</translation>
    </message>
    <message>
        <source>Whole horizon</source>
        <extracomment>app/drawing/gantt/overview.py</extracomment>
        <translation>Horizonte inteiro</translation>
    </message>
    <message>
        <source>Whole week</source>
        <extracomment>app/pages/printing/form.py</extracomment>
        <translation>Semana inteira</translation>
    </message>
    <message>
        <source>With -clock after its name, an example has dated orders and is planned on the clock.</source>
        <extracomment>app/cli.py</extracomment>
        <translation>Com -clock após o nome, o exemplo tem pedidos com data e é planejado no relógio.</translation>
    </message>
    <message>
        <source>With fewer than are mounted now, the machines that hold them start bare.</source>
        <extracomment>solver/analysis/changes/equipment.py</extracomment>
        <translation>Com menos moldes do que há montados agora, as máquinas que os usam começam sem moldes.</translation>
    </message>
    <message>
        <source>With no cleaning time, these change syrup at once: {names}.</source>
        <extracomment>solver/analysis/switching.py</extracomment>
        <translation>Sem tempo de limpeza, estes trocam de xarope na hora: {names}.</translation>
    </message>
    <message>
        <source>With no mixing time, these are ready at once: {names}.</source>
        <extracomment>solver/analysis/switching.py</extracomment>
        <translation>Sem tempo de preparo, estes ficam prontos na hora: {names}.</translation>
    </message>
    <message>
        <source>With no rows every order is firm. Type one, and it is drawn here.</source>
        <extracomment>app/pages/plant/flexibility.py</extracomment>
        <translation>Sem registros, todo pedido é firme. Digite um, e ele será desenhado aqui.</translation>
    </message>
    <message>
        <source>With own costs counted, it gains {net}.</source>
        <extracomment>solver/analysis/compare/comparison.py</extracomment>
        <translation>Contando os custos próprios, ganha {net}.</translation>
    </message>
    <message>
        <source>With own costs counted, it loses {net}.</source>
        <extracomment>solver/analysis/compare/comparison.py</extracomment>
        <translation>Contando os custos próprios, perde {net}.</translation>
    </message>
    <message>
        <source>Working out the extra cost</source>
        <extracomment>solver/analysis/whatif/promise.py</extracomment>
        <translation>Calculando o custo adicional</translation>
    </message>
    <message>
        <source>Yes, all of it</source>
        <extracomment>db/sheets/timing.py</extracomment>
        <translation>Sim, o dia inteiro</translation>
    </message>
    <message>
        <source>Yes, by {day}</source>
        <extracomment>solver/analysis/whatif/promise.py</extracomment>
        <translation>Sim, até {day}</translation>
    </message>
    <message>
        <source>Yes, in {period}: by {day}</source>
        <extracomment>solver/analysis/whatif/promise.py</extracomment>
        <translation>Sim, em {period}: até {day}</translation>
    </message>
    <message>
        <source>Yes: of the changeover rules that apply, only the longest takes time. Blank: no.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Sim: das regras de troca que se aplicam, só a mais longa toma tempo. Em branco: não.</translation>
    </message>
    <message>
        <source>all {units} units</source>
        <extracomment>app/shell/status/worth.py</extracomment>
        <translation>todas as {units} unidades</translation>
    </message>
    <message>
        <source>are per</source>
        <extracomment>app/pages/plant/basics.py</extracomment>
        <translation>valem por</translation>
    </message>
    <message>
        <source>at most {days}</source>
        <extracomment>app/pages/plant/stock.py</extracomment>
        <translation>no máximo {days}</translation>
    </message>
    <message>
        <source>changeovers of no time {amount}</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>trocas sem parada {amount}</translation>
    </message>
    <message>
        <source>hard minimum {days}</source>
        <extracomment>app/pages/plant/stock.py</extracomment>
        <translation>mínimo rígido {days}</translation>
    </message>
    <message>
        <source>in this shift</source>
        <extracomment>app/paper/stretch.py</extracomment>
        <translation>neste turno</translation>
    </message>
    <message>
        <source>in this week</source>
        <extracomment>app/paper/stretch.py</extracomment>
        <translation>nesta semana</translation>
    </message>
    <message>
        <source>lateness {amount}</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>atraso {amount}</translation>
    </message>
    <message>
        <source>mixed in {mixing}, and keeps</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>preparo de {mixing}, sem vencimento</translation>
    </message>
    <message>
        <source>mixed in {mixing}, keeps {keeping}</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>preparo de {mixing}, validade de {keeping}</translation>
    </message>
    <message>
        <source>no better plan was found with it</source>
        <extracomment>solver/analysis/whatif/remedies.py</extracomment>
        <translation>com ela, não foi encontrado um plano melhor</translation>
    </message>
    <message>
        <source>no better plan was found: the best uses at most {used} of the {owned} at once</source>
        <extracomment>solver/analysis/whatif/remedies.py</extracomment>
        <translation>nenhum plano melhor foi encontrado: o melhor usa no máximo {used} de {owned} ao mesmo tempo</translation>
    </message>
    <message>
        <source>no setup</source>
        <extracomment>solver/analysis/rolling/handover.py</extracomment>
        <translation>nenhuma preparação</translation>
    </message>
    <message>
        <source>on this day</source>
        <extracomment>app/paper/stretch.py</extracomment>
        <translation>neste dia</translation>
    </message>
    <message>
        <source>safety stock {amount}</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>estoque de segurança {amount}</translation>
    </message>
    <message>
        <source>safety stock {days}</source>
        <extracomment>app/pages/plant/stock.py</extracomment>
        <translation>estoque de segurança {days}</translation>
    </message>
    <message>
        <source>the rest within their period</source>
        <extracomment>app/shell/status/worth.py</extracomment>
        <translation>os demais dentro do seu período</translation>
    </message>
    <message>
        <source>{attribute} – An attribute, by which changeover rules tell products apart.</source>
        <extracomment>app/pages/plant/products.py</extracomment>
        <translation>{attribute} – Um atributo, pelo qual as regras de troca distinguem os produtos.</translation>
    </message>
    <message>
        <source>{attribute}: {old} to {new}</source>
        <extracomment>solver/analysis/changeover_tasks.py</extracomment>
        <translation>{attribute}: de {old} para {new}</translation>
    </message>
    <message>
        <source>{change} for {count} products</source>
        <extracomment>solver/analysis/changes/change.py</extracomment>
        <translation>{change} para {count} produtos</translation>
    </message>
    <message>
        <source>{column} was converted from “{unit}”.</source>
        <extracomment>db/sheets/converting.py</extracomment>
        <translation>A coluna {column} foi convertida de “{unit}”.</translation>
    </message>
    <message>
        <source>{column} was taken from the titles above the rows: {names}.</source>
        <extracomment>db/sheets/groups.py</extracomment>
        <translation>A coluna {column} veio dos títulos acima dos registros: {names}.</translation>
    </message>
    <message>
        <source>{column} was worked out with “{heading}”.</source>
        <extracomment>db/sheets/cleaning.py</extracomment>
        <translation>{column}: calculado com “{heading}”.</translation>
    </message>
    <message>
        <source>{count} customers</source>
        <extracomment>app/pages/schedule/finding.py</extracomment>
        <translation>{count} clientes</translation>
    </message>
    <message>
        <source>{count} in all, the most harmful first</source>
        <extracomment>app/shell/status/problems.py</extracomment>
        <translation>{count} no total, os mais graves primeiro</translation>
    </message>
    <message>
        <source>{count} orders</source>
        <extracomment>app/pages/schedule/finding.py</extracomment>
        <translation>{count} pedidos</translation>
    </message>
    <message>
        <source>{count} products</source>
        <extracomment>app/pages/schedule/finding.py</extracomment>
        <translation>{count} produtos</translation>
    </message>
    <message>
        <source>{count}, and {instant} of no time</source>
        <extracomment>solver/plan/headline.py</extracomment>
        <translation>{count}, e {instant} sem duração</translation>
    </message>
    <message>
        <source>{date} is far from the horizon, which starts on {start}. Such dates are in {rows}.</source>
        <extracomment>db/sheets/timing.py</extracomment>
        <translation>{date} está longe do horizonte, que começa em {start}. Há datas assim em: {rows}.</translation>
    </message>
    <message>
        <source>{day} is not in {week}.</source>
        <extracomment>app/paper/stretch.py</extracomment>
        <translation>{day} não está em {week}.</translation>
    </message>
    <message>
        <source>{day} is outside the horizon, which runs from {first} to {last}.</source>
        <extracomment>app/paper/stretch.py</extracomment>
        <translation>{day} está fora do horizonte, que vai de {first} a {last}.</translation>
    </message>
    <message>
        <source>{fault} ({count} broken rules in all)</source>
        <extracomment>app/pages/schedule/notices.py</extracomment>
        <translation>{fault} ({count} regras descumpridas no total)</translation>
    </message>
    <message>
        <source>{hours} more on {line} in each period</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>{hours} a mais em {line} por período</translation>
    </message>
    <message>
        <source>{line} already works all the time that it is not down.</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>{line} já trabalha o tempo todo, fora as paradas.</translation>
    </message>
    <message>
        <source>{line} down from {day}</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>Parada de {line} a partir de {day}</translation>
    </message>
    <message>
        <source>{line} has the time to make some of it, but that would break a limit. {fault}</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation>{line} tem tempo para produzir uma parte, mas isso violaria um limite. {fault}</translation>
    </message>
    <message>
        <source>{line} has {units} of {product} to go to reach its minimum lot, so that run is pinned.</source>
        <extracomment>solver/analysis/rolling/handover.py</extracomment>
        <translation>Faltam {units} de {product} para {line} atingir o lote mínimo, por isso esse lote foi fixado.</translation>
    </message>
    <message>
        <source>{line}, from {start}: {reason}</source>
        <extracomment>solver/plan/wishes.py</extracomment>
        <translation>{line}, a partir de {start}: {reason}</translation>
    </message>
    <message>
        <source>{litres} litres of {syrup} in {tank} are not used, and have to be poured away.</source>
        <extracomment>app/paper/sections/syrup.py</extracomment>
        <translation>{litres} litros de {syrup} em {tank} não são usados e precisam ser descartados.</translation>
    </message>
    <message>
        <source>{name} is still bare. A pattern loads every conveyor.</source>
        <extracomment>solver/plant/loading.py</extracomment>
        <translation>{name} ainda está sem moldes. Um padrão ocupa todas as esteiras.</translation>
    </message>
    <message>
        <source>{name}: difference</source>
        <extracomment>db/comparisons.py</extracomment>
        <translation>{name}: diferença</translation>
    </message>
    <message>
        <source>{place} of {count}</source>
        <extracomment>app/pages/schedule/find_bar.py</extracomment>
        <translation>{place} de {count}</translation>
    </message>
    <message>
        <source>{product} at {site} by {when}: {fault}</source>
        <extracomment>solver/plan/deadlines.py</extracomment>
        <translation>{product} em {site} até {when}: {fault}</translation>
    </message>
    <message>
        <source>{product} leaves {source} on {when}, which is not in {period}.</source>
        <extracomment>solver/plan/deadlines.py</extracomment>
        <translation>{product} sai de {source} em {when}, fora de {period}.</translation>
    </message>
    <message>
        <source>{product}: stock hour by hour</source>
        <extracomment>app/pages/stock/page.py</extracomment>
        <translation>{product}: estoque hora a hora</translation>
    </message>
    <message>
        <source>{setup} on {line}, {hours} longer</source>
        <extracomment>solver/plan/edits/knock_on.py</extracomment>
        <translation>{setup} em {line}, {hours} a mais</translation>
    </message>
    <message>
        <source>{setup} on {line}, {hours} shorter</source>
        <extracomment>solver/plan/edits/knock_on.py</extracomment>
        <translation>{setup} em {line}, {hours} a menos</translation>
    </message>
    <message>
        <source>{shift} (only {times} is shown)</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
        <translation>{shift} (mostra apenas {times})</translation>
    </message>
    <message>
        <source>{site} has no crew, so no changeover that takes time can be done there.</source>
        <extracomment>solver/plant/clock_advice.py</extracomment>
        <translation>{site} não tem equipe, então nenhuma troca que tome tempo pode ser feita ali.</translation>
    </message>
    <message>
        <source>{site} has {units} of {product} to spare, but the plan does not send them.</source>
        <extracomment>solver/analysis/lateness/sending.py</extracomment>
        <translation>{site} tem {units} de {product} de sobra, mas o plano não os envia.</translation>
    </message>
    <message>
        <source>{syrup} from {source} to {target}</source>
        <extracomment>solver/plan/edits/knock_on.py</extracomment>
        <translation>{syrup} de {source} para {target}</translation>
    </message>
    <message>
        <source>{syrup} keeps for no time, so it can never be drawn. Leave the cell blank for no limit.</source>
        <extracomment>solver/plant/clock_advice.py</extracomment>
        <translation>{syrup} tem validade zero, então nunca pode ser consumido. Deixe a célula em branco para não haver limite.</translation>
    </message>
    <message>
        <source>{table}: new {new}, changed {changed}, gone {gone}.</source>
        <extracomment>db/updating/changes.py</extracomment>
        <translation>{table}: novos {new}, alterados {changed}, removidos {gone}.</translation>
    </message>
    <message>
        <source>{tank} starts with {litres} litres of {syrup}.</source>
        <extracomment>solver/analysis/rolling/tanks.py</extracomment>
        <translation>{tank} começa com {litres} litros de {syrup}.</translation>
    </message>
    <message>
        <source>{tank} starts with {litres} litres, which is more than it holds.</source>
        <extracomment>solver/plant/clock_advice.py</extracomment>
        <translation>{tank} começa com {litres} litros, mais do que comporta.</translation>
    </message>
    <message>
        <source>{tank}, {syrup} from {start}: {fault}</source>
        <extracomment>solver/plan/mixing.py</extracomment>
        <translation>{tank}, {syrup} a partir de {start}: {fault}</translation>
    </message>
    <message>
        <source>{units} of {product}</source>
        <extracomment>app/drawing/molding/pattern_editor.py</extracomment>
        <translation>{units} de {product}</translation>
    </message>
    <message>
        <source>{units} of {product} at {site} are set aside for the plan to send or sell, ahead of late orders there.</source>
        <extracomment>solver/analysis/rolling/set_aside.py</extracomment>
        <translation>{units} de {product} em {site} ficam reservados para o plano enviar ou vender, à frente dos pedidos atrasados dali.</translation>
    </message>
    <message>
        <source>{units} of {product} due {due}</source>
        <extracomment>solver/analysis/compare/orders.py</extracomment>
        <translation>{units} de {product} para {due}</translation>
    </message>
    <message>
        <source>{units} units are not delivered by their deadline.</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>{units} unidades não são entregues no prazo.</translation>
    </message>
    <message>
        <source>{units} units are not delivered in the period in which they are due.</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>{units} unidades não são entregues no período do seu prazo.</translation>
    </message>
    <message>
        <source>{when}: {late} late. At its end, {stock} in stock.</source>
        <extracomment>app/pages/stock/glance.py</extracomment>
        <translation>{when}: {late} em atraso. Ao final, {stock} em estoque.</translation>
    </message>
    <message>
        <source>{when}: {stock} in stock at its end, which outlasts all orders.</source>
        <extracomment>app/pages/stock/glance.py</extracomment>
        <translation>{when}: {stock} em estoque ao final, o que cobre todos os pedidos.</translation>
    </message>
    <message>
        <source>{when}: {stock} in stock at its end. Days of cover: {days}.</source>
        <extracomment>app/pages/stock/glance.py</extracomment>
        <translation>{when}: {stock} em estoque ao final. Dias de cobertura: {days}.</translation>
    </message>
    <message>
        <source>« began earlier, » goes on afterwards. Times and quantities are for the part shown.</source>
        <extracomment>app/paper/sections/chart.py</extracomment>
        <translation>« começou antes, » continua depois. Horários e quantidades são da parte mostrada.</translation>
    </message>
    <message>
        <source>“Now” is set ahead to {now}. Nothing is planned before that.</source>
        <extracomment>app/shell/status/now_strip.py</extracomment>
        <translation>“Agora” foi adiantado para {now}. Nada é planejado antes disso.</translation>
    </message>
    <message>
        <source>“Now” is set back to {now}, so time that has already passed can be planned.</source>
        <extracomment>app/shell/status/now_strip.py</extracomment>
        <translation>“Agora” foi recuado para {now}, e por isso um tempo que já passou pode ser planejado.</translation>
    </message>
    <message>
        <source>“Plan before now too” is on: solves and edits may change what has already happened.</source>
        <extracomment>app/shell/status/now_strip.py</extracomment>
        <translation>“Planejar também antes de agora” está ativo: buscas e edições podem mudar o que já aconteceu.</translation>
    </message>
    <message>
        <source>“{better}” has been searched, and “{worse}” has not since it was last edited. Some of the difference may come from that alone.</source>
        <extracomment>solver/analysis/compare/comparison.py</extracomment>
        <translation>“{better}” passou por uma busca, e “{worse}” não, desde a última edição. Parte da diferença pode vir só disso.</translation>
    </message>
    <message>
        <source>“{change}” has no quantity to vary.</source>
        <extracomment>solver/analysis/whatif/sweep.py</extracomment>
        <translation>“{change}” não tem grandeza para variar.</translation>
    </message>
    <message>
        <source>“{field}” must be from {least} to {most}.</source>
        <extracomment>solver/analysis/changes/change.py</extracomment>
        <translation>“{field}” deve ser de {least} a {most}.</translation>
    </message>
    <message>
        <source>“{field}” must be given.</source>
        <extracomment>app/pages/scenarios/fields.py</extracomment>
        <translation>É preciso informar “{field}”.</translation>
    </message>
    <message>
        <source>“{heading}” is a line, but its cells are not ticks. Without it, every row is for all lines.</source>
        <extracomment>db/sheets/calendars.py</extracomment>
        <translation>“{heading}” é uma linha de produção, mas suas células não são marcações. Sem essa coluna, tudo vale para todas as linhas.</translation>
    </message>
    <message>
        <source>“{heading}” is no period. When are its figures due?</source>
        <extracomment>db/sheets/matrices.py</extracomment>
        <translation>“{heading}” não é um período. Quando vencem as suas quantidades?</translation>
    </message>
    <message>
        <source>“{heading}” is not taken off the shifts. If the line stops, make each part a shift of its own.</source>
        <extracomment>db/sheets/doubts.py</extracomment>
        <translation>“{heading}” não é descontado dos turnos. Se a linha para, faça de cada parte um turno.</translation>
    </message>
    <message>
        <source>“{heading}” says that rows recur, but each is read once. Give every time a row of its own.</source>
        <extracomment>db/sheets/doubts.py</extracomment>
        <translation>“{heading}” diz que as linhas se repetem, mas cada uma é lida uma só vez. Dê a cada ocorrência a sua própria linha.</translation>
    </message>
    <message>
        <source>“{heading}” says that the quantities do not all go the same way. Which go the other way?</source>
        <extracomment>db/sheets/signs.py</extracomment>
        <translation>“{heading}” indica que as quantidades não têm todas o mesmo sentido. Quais têm o sentido contrário?</translation>
    </message>
    <message>
        <source>“{heading}” was taken off the quantities.</source>
        <extracomment>db/sheets/balances.py</extracomment>
        <translation>A coluna “{heading}” foi descontada das quantidades.</translation>
    </message>
    <message>
        <source>“{name}” breaks rules, so its figures may flatter it. {fault}</source>
        <extracomment>solver/analysis/compare/comparison.py</extracomment>
        <translation>“{name}” descumpre regras, por isso seus indicadores podem parecer melhores do que são. {fault}</translation>
    </message>
    <message>
        <source>“{name}” has no figures: it has no plan yet, or its plant has errors.</source>
        <extracomment>solver/analysis/compare/comparison.py</extracomment>
        <translation>“{name}” não tem indicadores: ainda não tem plano, ou sua fábrica tem erros.</translation>
    </message>
    <message>
        <source>“{name}” has not been solved since its plant changed.</source>
        <extracomment>solver/analysis/compare/comparison.py</extracomment>
        <translation>“{name}” não foi otimizado depois que sua fábrica mudou.</translation>
    </message>
    <message>
        <source>“{name}” has other periods than “{first}”, so their totals are not alike.</source>
        <extracomment>solver/analysis/compare/comparison.py</extracomment>
        <translation>“{name}” tem períodos diferentes dos de “{first}”, por isso os totais não são comparáveis.</translation>
    </message>
    <message>
        <source>“{unit}” is not a unit of {column}.</source>
        <extracomment>db/sheets/converting.py</extracomment>
        <translation>“{unit}” não é uma unidade de {column}.</translation>
    </message>
    <message>
        <source>“{unit}”: how many hours of work is that?</source>
        <extracomment>db/sheets/converting.py</extracomment>
        <translation>“{unit}”: são quantas horas de trabalho?</translation>
    </message>
    <message>
        <source>“{value}” could be a week or a month.</source>
        <extracomment>db/sheets/reading.py</extracomment>
        <translation>“{value}” pode ser uma semana ou um mês.</translation>
    </message>
    <message>
        <source>“{value}” is money, where hours are wanted.</source>
        <extracomment>db/sheets/cells.py</extracomment>
        <translation>“{value}” é dinheiro, mas aqui se esperam horas.</translation>
    </message>
    <message>
        <source>“{value}” is not a day, such as 2027-01-05 or Tue.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>“{value}” não é um dia, como 2027-01-05 ou Tue.</translation>
    </message>
    <message>
        <source>“{value}” is not a shift, such as 06:00 or 06:00-14:00.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>“{value}” não é um turno, como 06:00 ou 06:00-14:00.</translation>
    </message>
    <message>
        <source>“{value}” is not minus or skip.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>“{value}” não é minus nem skip.</translation>
    </message>
    <message>
        <source>“{value}” is not one week. Give each week a row, or give a start and an end as dates.</source>
        <extracomment>db/sheets/shutdowns.py</extracomment>
        <translation>“{value}” não é uma única semana. Dê uma linha a cada semana, ou informe início e fim como datas.</translation>
    </message>
    <message>
        <source>“{value}” was read as {meaning}, as this file was written last time.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation>“{value}” foi lido como {meaning}, como este arquivo estava escrito da última vez.</translation>
    </message>
    <message>
        <source>“{words}” may mean a part of the day. Which hours are meant?</source>
        <extracomment>db/sheets/part_days.py</extracomment>
        <translation>“{words}” pode indicar parte do dia. Qual é o horário?</translation>
    </message>
    <message>
        <source>…and {count} more.</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
        <translation>…e mais {count}.</translation>
    </message>
    <message>
        <source>Number of changeovers</source>
        <extracomment>app/pages/schedule/side_by_side.py</extracomment>
        <translation>Número de trocas</translation>
    </message>
    <message>
        <source>&amp;Update the opening stock</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>At&amp;ualizar o estoque inicial</translation>
    </message>
    <message>
        <source>&amp;Update the orders</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>At&amp;ualizar os pedidos</translation>
    </message>
    <message>
        <source>A line down</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>Uma linha parada</translation>
    </message>
    <message>
        <source>A line is too long: the limit is {limit} characters.</source>
        <extracomment>db/sheets/opening.py</extracomment>
        <translation>Uma linha do arquivo é longa demais: o limite é de {limit} caracteres.</translation>
    </message>
    <message>
        <source>A month</source>
        <extracomment>db/sheets/reading.py</extracomment>
        <translation>Um mês</translation>
    </message>
    <message>
        <source>A new line has the same rates and shifts, and starts clean. The one named is the first to go.</source>
        <extracomment>solver/analysis/changes/equipment.py</extracomment>
        <translation>Uma linha nova tem as mesmas velocidades e turnos, e começa limpa. A indicada é a primeira a sair.</translation>
    </message>
    <message>
        <source>A rush order</source>
        <extracomment>solver/analysis/changes/market.py</extracomment>
        <translation>Um pedido urgente</translation>
    </message>
    <message>
        <source>A scenario&apos;s name has at most {count} characters.</source>
        <extracomment>db/family.py</extracomment>
        <translation>O nome de um cenário tem no máximo {count} caracteres.</translation>
    </message>
    <message>
        <source>A site&apos;s storage limit lifted</source>
        <extracomment>solver/analysis/changes/site_limits.py</extracomment>
        <translation>Mais armazenagem em um local</translation>
    </message>
    <message>
        <source>A sweep goes from a lower value to a higher one, in steps of more than 0.</source>
        <extracomment>solver/analysis/whatif/sweep.py</extracomment>
        <translation>Uma análise de sensibilidade vai de um valor menor a um maior, em passos maiores que 0.</translation>
    </message>
    <message>
        <source>A sweep has at most {count} values. Take larger steps.</source>
        <extracomment>solver/analysis/whatif/sweep.py</extracomment>
        <translation>Uma análise de sensibilidade tem no máximo {count} valores. Use passos maiores.</translation>
    </message>
    <message>
        <source>A week</source>
        <extracomment>db/sheets/reading.py</extracomment>
        <translation>Uma semana</translation>
    </message>
    <message>
        <source>Accept this, and later offers that make no order late. The Plan menu switches it off.</source>
        <extracomment>app/pages/schedule/notices.py</extracomment>
        <translation>Aceita esta oferta e as próximas que não atrasem nenhum pedido. O menu Plano desliga isso.</translation>
    </message>
    <message>
        <source>Add attribute</source>
        <extracomment>app/pages/plant/products.py</extracomment>
        <translation>Adicionar atributo</translation>
    </message>
    <message>
        <source>Add attribute…</source>
        <extracomment>app/pages/plant/products.py</extracomment>
        <translation>Adicionar atributo…</translation>
    </message>
    <message>
        <source>Add them again</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>Acrescentar de novo</translation>
    </message>
    <message>
        <source>Added again, they would count twice: {orders}.</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>Acrescentados de novo, contariam duas vezes: {orders}.</translation>
    </message>
    <message>
        <source>After {days} days</source>
        <extracomment>app/pages/plant/flexibility.py</extracomment>
        <translation>Após {days} dias</translation>
    </message>
    <message>
        <source>All customers</source>
        <extracomment>app/pages/plant/flexibility.py</extracomment>
        <translation>Todos os clientes</translation>
    </message>
    <message>
        <source>All lines down from {day}</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>Todas as linhas paradas a partir de {day}</translation>
    </message>
    <message>
        <source>All of it</source>
        <extracomment>db/sheets/timing.py</extracomment>
        <translation>Tudo</translation>
    </message>
    <message>
        <source>All of them, added up</source>
        <extracomment>db/sheets/statuses.py</extracomment>
        <translation>Todos, somados</translation>
    </message>
    <message>
        <source>All records</source>
        <extracomment>app/pages/progress/progress_dialog.py</extracomment>
        <translation>Todos os apontamentos</translation>
    </message>
    <message>
        <source>Already in the tanks, or begun</source>
        <extracomment>app/paper/sections/syrup.py</extracomment>
        <translation>Já nos tanques, ou iniciadas</translation>
    </message>
    <message>
        <source>Also moved: {runs}</source>
        <extracomment>solver/plan/edits/knock_on.py</extracomment>
        <translation>Também mudaram: {runs}</translation>
    </message>
    <message>
        <source>Also moved: {runs}; and {count} more</source>
        <extracomment>solver/plan/edits/knock_on.py</extracomment>
        <translation>Também mudaram: {runs}; e mais {count}</translation>
    </message>
    <message>
        <source>An .mps or .lp file.</source>
        <extracomment>app/commands/export_mip.py</extracomment>
        <translation>Um arquivo .mps ou .lp.</translation>
    </message>
    <message>
        <source>An extra shift, every week</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>Um turno extra, toda semana</translation>
    </message>
    <message>
        <source>An extra shift, once</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>Um turno extra, uma vez</translation>
    </message>
    <message>
        <source>Another moment</source>
        <extracomment>app/pages/progress/roll_dialog.py</extracomment>
        <translation>Outro momento</translation>
    </message>
    <message>
        <source>Another table starts here, with other headings. Put it on a sheet of its own.</source>
        <extracomment>db/sheets/gathering.py</extracomment>
        <translation>Aqui começa outra tabela, com outros cabeçalhos. Coloque-a em uma planilha própria.</translation>
    </message>
    <message>
        <source>Any</source>
        <extracomment>app/pages/plant/changeovers.py</extracomment>
        <translation>Qualquer</translation>
    </message>
    <message>
        <source>Are the names down the side what is changed from, or what is changed to?</source>
        <extracomment>db/sheets/matrices.py</extracomment>
        <translation>Os nomes na lateral são a origem ou o destino da troca?</translation>
    </message>
    <message>
        <source>Average stock</source>
        <extracomment>solver/analysis/compare/figures.py</extracomment>
        <translation>Estoque médio</translation>
    </message>
    <message>
        <source>Blank cells are as in the row above</source>
        <extracomment>db/sheets/groups.py</extracomment>
        <translation>As células em branco repetem o registro acima</translation>
    </message>
    <message>
        <source>Breaks rules</source>
        <extracomment>app/pages/scenarios/sweep.py</extracomment>
        <translation>Descumpre regras</translation>
    </message>
    <message>
        <source>Capacity less a percentage</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>Perda percentual de capacidade</translation>
    </message>
    <message>
        <source>Capacity {percent}</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>Capacidade {percent}</translation>
    </message>
    <message>
        <source>Changeover costs scaled</source>
        <extracomment>solver/analysis/changes/market.py</extracomment>
        <translation>Variação dos custos de troca</translation>
    </message>
    <message>
        <source>Changeover costs {percent}</source>
        <extracomment>solver/analysis/changes/market.py</extracomment>
        <translation>Custos de troca {percent}</translation>
    </message>
    <message>
        <source>Crew hours {percent}</source>
        <extracomment>solver/analysis/changes/site_limits.py</extracomment>
        <translation>Horas da equipe {percent}</translation>
    </message>
    <message>
        <source>Day and month were swapped back: {rows}.</source>
        <extracomment>db/sheets/timing.py</extracomment>
        <translation>A inversão de dia e mês foi desfeita: {rows}.</translation>
    </message>
    <message>
        <source>Days of average demand. The bar is the opening stock, and the frame is its band.</source>
        <extracomment>app/pages/plant/stock.py</extracomment>
        <translation>Dias de demanda média. A barra é o estoque inicial, e a moldura é a sua faixa.</translation>
    </message>
    <message>
        <source>Delete attribute</source>
        <extracomment>app/pages/plant/products.py</extracomment>
        <translation>Excluir atributo</translation>
    </message>
    <message>
        <source>Delete the exceptions typed into the matrix: {count}</source>
        <extracomment>app/pages/plant/rule_dialog.py</extracomment>
        <translation>Excluir as exceções digitadas na matriz: {count}</translation>
    </message>
    <message>
        <source>Demand up or down</source>
        <extracomment>solver/analysis/changes/market.py</extracomment>
        <translation>Demanda maior ou menor</translation>
    </message>
    <message>
        <source>Demand {percent}</source>
        <extracomment>solver/analysis/changes/market.py</extracomment>
        <translation>Demanda {percent}</translation>
    </message>
    <message>
        <source>Die</source>
        <extracomment>app/pages/plant/changeovers.py</extracomment>
        <translation>Matriz</translation>
    </message>
    <message>
        <source>Do the rows marked “{status}” count?</source>
        <extracomment>db/sheets/statuses.py</extracomment>
        <translation>Os registros marcados como “{status}” contam?</translation>
    </message>
    <message>
        <source>Due on the horizon&apos;s first day</source>
        <extracomment>db/sheets/matrices.py</extracomment>
        <translation>Com prazo no primeiro dia do horizonte</translation>
    </message>
    <message>
        <source>Each month was spread over its periods, by their days.</source>
        <extracomment>db/sheets/timing.py</extracomment>
        <translation>Cada mês foi distribuído entre seus períodos, conforme os dias.</translation>
    </message>
    <message>
        <source>Each of the setup crew&apos;s shifts ends later, or starts sooner, up to a whole day.</source>
        <extracomment>solver/analysis/changes/crews.py</extracomment>
        <translation>Cada turno da equipe de troca termina mais tarde, ou começa mais cedo, até um dia inteiro.</translation>
    </message>
    <message>
        <source>Empty at {moment}</source>
        <extracomment>app/paper/sections/syrup.py</extracomment>
        <translation>Vazio: {moment}</translation>
    </message>
    <message>
        <source>End before</source>
        <extracomment>db/comparisons.py</extracomment>
        <translation>Fim anterior</translation>
    </message>
    <message>
        <source>Ends later by</source>
        <extracomment>solver/analysis/changes/crews.py</extracomment>
        <translation>Termina mais tarde em</translation>
    </message>
    <message>
        <source>Even if the lines made nothing else, at most {units} more of {product} would be there by {period}.</source>
        <extracomment>solver/analysis/whatif/promise.py</extracomment>
        <translation>Mesmo que as linhas não produzissem mais nada, haveria no máximo mais {units} de {product} até {period}.</translation>
    </message>
    <message>
        <source>Every changeover gets dearer or cheaper. It takes as long as before.</source>
        <extracomment>solver/analysis/changes/market.py</extracomment>
        <translation>Toda troca fica mais cara ou mais barata. O tempo continua o mesmo.</translation>
    </message>
    <message>
        <source>Every order and forecast of these products grows or shrinks.</source>
        <extracomment>solver/analysis/changes/market.py</extracomment>
        <translation>Todos os pedidos e previsões destes produtos aumentam ou diminuem.</translation>
    </message>
    <message>
        <source>Every row is for all lines</source>
        <extracomment>db/sheets/doubts.py</extracomment>
        <translation>Cada registro vale para todas as linhas</translation>
    </message>
    <message>
        <source>Excel seems to have swapped day and month in some dates: {stored} may have been {meant}.</source>
        <extracomment>db/sheets/timing.py</extracomment>
        <translation>O Excel parece ter invertido dia e mês em algumas datas: {stored} pode ter sido {meant}.</translation>
    </message>
    <message>
        <source>Exceptions</source>
        <extracomment>app/pages/plant/changeovers.py</extracomment>
        <translation>Exceções</translation>
    </message>
    <message>
        <source>Expires</source>
        <extracomment>app/paper/sections/syrup.py</extracomment>
        <translation>Vence</translation>
    </message>
    <message>
        <source>Export the plant&apos;s data as JSON…</source>
        <extracomment>app/pages/files/feature.py</extracomment>
        <translation>Exportar os dados da fábrica em JSON…</translation>
    </message>
    <message>
        <source>Family</source>
        <extracomment>solver/plant/changeover_rules.py</extracomment>
        <translation>Família</translation>
    </message>
    <message>
        <source>Far from the plan:</source>
        <extracomment>app/commands/roll.py</extracomment>
        <translation>Muito diferente do plano:</translation>
    </message>
    <message>
        <source>Figure</source>
        <extracomment>app/pages/scenarios/sweep.py</extracomment>
        <translation>Indicador</translation>
    </message>
    <message>
        <source>Find the earliest day and time at which a new order can be delivered.</source>
        <extracomment>app/commands/promise.py</extracomment>
        <translation>Encontra o primeiro dia e horário em que um novo pedido pode ser entregue.</translation>
    </message>
    <message>
        <source>Finding out what would break…</source>
        <extracomment>app/pages/plant/upgrading.py</extracomment>
        <translation>Verificando o que deixaria de funcionar…</translation>
    </message>
    <message>
        <source>Finds the earliest day and time for a new order, with nothing else made later.</source>
        <extracomment>app/pages/scenarios/promise.py</extracomment>
        <translation>Encontra o primeiro dia e horário para um novo pedido, sem atrasar mais nada.</translation>
    </message>
    <message>
        <source>Finish the changeover</source>
        <extracomment>app/paper/sections/crew.py</extracomment>
        <translation>Concluir a troca</translation>
    </message>
    <message>
        <source>Goods that were shipped count as stock until that is updated too.</source>
        <extracomment>db/refreshing/effect.py</extracomment>
        <translation>O que foi expedido conta como estoque até que ele também seja atualizado.</translation>
    </message>
    <message>
        <source>Holding costs scaled</source>
        <extracomment>solver/analysis/changes/market.py</extracomment>
        <translation>Variação dos custos de estocagem</translation>
    </message>
    <message>
        <source>Holding costs {percent}</source>
        <extracomment>solver/analysis/changes/market.py</extracomment>
        <translation>Custos de estocagem {percent}</translation>
    </message>
    <message>
        <source>Hours lost</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>Horas perdidas</translation>
    </message>
    <message>
        <source>How many</source>
        <extracomment>solver/analysis/changes/crews.py</extracomment>
        <translation>Quantidade</translation>
    </message>
    <message>
        <source>Is the last day, {date}, included?</source>
        <extracomment>db/sheets/timing.py</extracomment>
        <translation>O último dia, {date}, está incluído?</translation>
    </message>
    <message>
        <source>Keep the rest of the plan as it is</source>
        <extracomment>solver/analysis/progress/replanning.py</extracomment>
        <translation>Manter o restante do plano como está</translation>
    </message>
    <message>
        <source>Last held {syrup}</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>Último: {syrup}</translation>
    </message>
    <message>
        <source>Later still</source>
        <extracomment>solver/analysis/compare/orders.py</extracomment>
        <translation>Atrasa mais</translation>
    </message>
    <message>
        <source>Leave it</source>
        <extracomment>db/sheets/cleaning.py</extracomment>
        <translation>Não descontar</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <extracomment>db/sheets/gathering.py</extracomment>
        <translation>Ignorar</translation>
    </message>
    <message>
        <source>Left out as cancelled: {rows}.</source>
        <extracomment>db/sheets/balances.py</extracomment>
        <translation>Ignorados como cancelados: {rows}.</translation>
    </message>
    <message>
        <source>Left out as closed: {rows}.</source>
        <extracomment>db/sheets/balances.py</extracomment>
        <translation>Ignorados como encerrados: {rows}.</translation>
    </message>
    <message>
        <source>Left out as far from the horizon: {rows}.</source>
        <extracomment>db/sheets/timing.py</extracomment>
        <translation>Ignorados por estarem longe do horizonte: {rows}.</translation>
    </message>
    <message>
        <source>Left out as hidden: {rows}.</source>
        <extracomment>db/sheets/sections.py</extracomment>
        <translation>Ignorados como ocultos: {rows}.</translation>
    </message>
    <message>
        <source>Left out as totals or remarks: {rows}.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation>Ignoradas por serem totais ou comentários: {rows}.</translation>
    </message>
    <message>
        <source>Less late</source>
        <extracomment>solver/analysis/compare/orders.py</extracomment>
        <translation>Atrasa menos</translation>
    </message>
    <message>
        <source>Line stands</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
        <translation>Linha em espera</translation>
    </message>
    <message>
        <source>Longer crew shifts</source>
        <extracomment>solver/analysis/changes/crews.py</extracomment>
        <translation>Turnos mais longos da equipe</translation>
    </message>
    <message>
        <source>Low</source>
        <extracomment>app/pages/plant/priorities.py</extracomment>
        <translation>Baixa</translation>
    </message>
    <message>
        <source>Mending the plan…</source>
        <extracomment>app/pages/plant/upgrading.py</extracomment>
        <translation>Ajustando o plano…</translation>
    </message>
    <message>
        <source>Minutes</source>
        <extracomment>db/sheets/cleaning.py</extracomment>
        <translation>Minutos</translation>
    </message>
    <message>
        <source>Minutes for each</source>
        <extracomment>db/sheets/converting.py</extracomment>
        <translation>Minutos por unidade</translation>
    </message>
    <message>
        <source>Mix</source>
        <extracomment>app/paper/sections/syrup.py</extracomment>
        <translation>Preparar</translation>
    </message>
    <message>
        <source>Mix {syrup} in {tank}</source>
        <extracomment>app/pages/schedule/batch_drag.py</extracomment>
        <translation>Preparar {syrup} em {tank}</translation>
    </message>
    <message>
        <source>Mixing ends</source>
        <extracomment>app/paper/workbook.py</extracomment>
        <translation>Fim do preparo</translation>
    </message>
    <message>
        <source>Mixing {syrup}</source>
        <extracomment>app/drawing/gantt/clock_rows.py</extracomment>
        <translation>Preparo de {syrup}</translation>
    </message>
    <message>
        <source>Next: {step}</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>Próximo: {step}</translation>
    </message>
    <message>
        <source>No plan was found that keeps every rule. This is the best so far, and more time may help.</source>
        <extracomment>app/shell/solving/feature.py</extracomment>
        <translation>Não foi encontrado um plano que cumpra todas as regras. Este é o melhor até agora, e mais tempo pode ajudar.</translation>
    </message>
    <message>
        <source>No runs are planned {within}.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Não há lotes planejados {within}.</translation>
    </message>
    <message>
        <source>No shift starts on {day}.</source>
        <extracomment>app/paper/stretch.py</extracomment>
        <translation>Nenhum turno começa em {day}.</translation>
    </message>
    <message>
        <source>None: no order is overdue {within}.</source>
        <extracomment>app/paper/sections/overview.py</extracomment>
        <translation>Nenhum: não há pedido atrasado {within}.</translation>
    </message>
    <message>
        <source>Not given</source>
        <extracomment>app/drawing/gantt/coloring.py</extracomment>
        <translation>Não informado</translation>
    </message>
    <message>
        <source>Nothing changes before {now}.</source>
        <extracomment>solver/analysis/whatif/promise.py</extracomment>
        <translation>Nada muda antes de {now}.</translation>
    </message>
    <message>
        <source>Nothing else is later than it is now.</source>
        <extracomment>solver/analysis/whatif/promise.py</extracomment>
        <translation>Nada mais fica mais atrasado do que está.</translation>
    </message>
    <message>
        <source>Nothing is planned on this line {within}.</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
        <translation>Nada está planejado nesta linha {within}.</translation>
    </message>
    <message>
        <source>Nothing is planned or made in that time.</source>
        <extracomment>app/pages/progress/progress_dialog.py</extracomment>
        <translation>Nada foi planejado nem produzido nesse intervalo.</translation>
    </message>
    <message>
        <source>Nothing is planned {within} for the chosen lines and sections.</source>
        <extracomment>app/paper/pack.py</extracomment>
        <translation>Nada está planejado {within} para as linhas e seções escolhidas.</translation>
    </message>
    <message>
        <source>Nothing tells the products apart yet. Add an attribute on the Products page.</source>
        <extracomment>app/pages/plant/rule_dialog.py</extracomment>
        <translation>Nada distingue os produtos ainda. Adicione um atributo na página Produtos.</translation>
    </message>
    <message>
        <source>Nothing was planned before now, {now}. Plan &gt; Plan before now too allows it.</source>
        <extracomment>app/shell/solving/feature.py</extracomment>
        <translation>Nada foi planejado antes de agora, {now}. Plano &gt; Planejar também antes de agora permite isso.</translation>
    </message>
    <message>
        <source>Nothing would break.</source>
        <extracomment>app/pages/plant/upgrading.py</extracomment>
        <translation>Nada deixaria de funcionar.</translation>
    </message>
    <message>
        <source>Of no time</source>
        <extracomment>app/pages/costs/page.py</extracomment>
        <translation>Sem parada</translation>
    </message>
    <message>
        <source>On the clock an order is late once its day has passed, and crews and tanks are held to their limits at every moment.</source>
        <extracomment>app/pages/plant/upgrading.py</extracomment>
        <translation>No relógio, um pedido atrasa assim que o seu dia passa, e os limites de equipes e tanques valem a todo momento.</translation>
    </message>
    <message>
        <source>Once a product has stock and demand, this shows how many days the stock lasts.</source>
        <extracomment>app/pages/plant/stock.py</extracomment>
        <translation>Quando um produto tiver estoque e demanda, aqui se vê quantos dias o estoque dura.</translation>
    </message>
    <message>
        <source>Only late, or under {days} days</source>
        <extracomment>app/pages/stock/page.py</extracomment>
        <translation>Só em atraso ou abaixo de {days} dias</translation>
    </message>
    <message>
        <source>Order for {units} of {product}</source>
        <extracomment>solver/analysis/changes/market.py</extracomment>
        <translation>Pedido de {units} de {product}</translation>
    </message>
    <message>
        <source>Order {order} ({units} of {product})</source>
        <extracomment>solver/plan/wishes.py</extracomment>
        <translation>Pedido {order} ({units} de {product})</translation>
    </message>
    <message>
        <source>Orders covered</source>
        <extracomment>app/pages/schedule/details.py</extracomment>
        <translation>Pedidos atendidos</translation>
    </message>
    <message>
        <source>Orders may use a safety stock. For a hard minimum, clear its shortfall cost.</source>
        <extracomment>app/pages/plant/stock.py</extracomment>
        <translation>Os pedidos podem usar o estoque de segurança. Para um mínimo rígido, apague o custo abaixo do mínimo.</translation>
    </message>
    <message>
        <source>Orders on time</source>
        <extracomment>app/commands/remedies.py</extracomment>
        <translation>Pedidos no prazo</translation>
    </message>
    <message>
        <source>Orders on time, whole plan</source>
        <extracomment>app/paper/sections/overview.py</extracomment>
        <translation>Pedidos no prazo, em todo o plano</translation>
    </message>
    <message>
        <source>Orders that differ ({count})</source>
        <extracomment>app/pages/scenarios/compare/page.py</extracomment>
        <translation>Pedidos diferentes ({count})</translation>
    </message>
    <message>
        <source>Orders that this plan would make late: {count}</source>
        <extracomment>solver/analysis/switching.py</extracomment>
        <translation>Pedidos que este plano atrasaria: {count}</translation>
    </message>
    <message>
        <source>Other customers</source>
        <extracomment>app/pages/plant/flexibility.py</extracomment>
        <translation>Outros clientes</translation>
    </message>
    <message>
        <source>Other {attribute}</source>
        <extracomment>solver/plant/changeover_rules.py</extracomment>
        <translation>Troca de {attribute}</translation>
    </message>
    <message>
        <source>Other:</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
        <translation>Outro:</translation>
    </message>
    <message>
        <source>Own cost</source>
        <extracomment>app/pages/scenarios/fields.py</extracomment>
        <translation>Custo próprio</translation>
    </message>
    <message>
        <source>Own cost, such as wages</source>
        <extracomment>app/pages/scenarios/what_if_dialog.py</extracomment>
        <translation>Custo próprio, como salários</translation>
    </message>
    <message>
        <source>Pa&amp;ttern</source>
        <extracomment>app/pages/schedule/dialogs.py</extracomment>
        <translation>Padrão de &amp;moldagem</translation>
    </message>
    <message>
        <source>Pack</source>
        <extracomment>solver/plant/changeover_rules.py</extracomment>
        <translation>Embalagem</translation>
    </message>
    <message>
        <source>Parts lost</source>
        <extracomment>app/paper/sections/dies.py</extracomment>
        <translation>Peças perdidas</translation>
    </message>
    <message>
        <source>Parts lost: {count}</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
        <translation>Peças perdidas: {count}</translation>
    </message>
    <message>
        <source>Pieces made from {since} until {until}. Leave blank what went as planned.</source>
        <extracomment>app/pages/progress/made.py</extracomment>
        <translation>Peças produzidas de {since} até {until}. Deixe em branco o que saiu como planejado.</translation>
    </message>
    <message>
        <source>Pieces of {product}</source>
        <extracomment>app/widgets/run_unit.py</extracomment>
        <translation>Peças de {product}</translation>
    </message>
    <message>
        <source>Pin by time</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Fixar no horário</translation>
    </message>
    <message>
        <source>Pinned</source>
        <extracomment>app/drawing/gantt/clock_rows.py</extracomment>
        <translation>Fixado</translation>
    </message>
    <message>
        <source>Pinned by time</source>
        <extracomment>app/drawing/gantt/legend.py</extracomment>
        <translation>Fixado no horário</translation>
    </message>
    <message>
        <source>Pipes</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>Tubulações</translation>
    </message>
    <message>
        <source>Plan before now too</source>
        <extracomment>app/shell/solving/feature.py</extracomment>
        <translation>Planejar também antes de agora</translation>
    </message>
    <message>
        <source>Plan on the clock</source>
        <extracomment>app/pages/plant/upgrading.py</extracomment>
        <translation>Planejar no relógio</translation>
    </message>
    <message>
        <source>Plan on the clock…</source>
        <extracomment>app/pages/orders/details.py</extracomment>
        <translation>Planejar no relógio…</translation>
    </message>
    <message>
        <source>Planned pieces</source>
        <extracomment>app/pages/progress/made.py</extracomment>
        <translation>Peças planejadas</translation>
    </message>
    <message>
        <source>Pre&amp;view</source>
        <extracomment>app/pages/schedule/notices.py</extracomment>
        <translation>&amp;Visualizar</translation>
    </message>
    <message>
        <source>Press Enter to re-size the plan around this quantity.</source>
        <extracomment>app/pages/schedule/details.py</extracomment>
        <translation>Pressione Enter para redimensionar o plano em torno desta quantidade.</translation>
    </message>
    <message>
        <source>Put an order on time</source>
        <extracomment>app/pages/orders/details.py</extracomment>
        <translation>Colocar um pedido no prazo</translation>
    </message>
    <message>
        <source>Put it on time</source>
        <extracomment>app/pages/orders/details.py</extracomment>
        <translation>Colocar no prazo</translation>
    </message>
    <message>
        <source>Read it as “{name}”</source>
        <extracomment>db/sheets/reading.py</extracomment>
        <translation>Ler como “{name}”</translation>
    </message>
    <message>
        <source>Replace or update one table with a CSV or Excel sheet.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation>Substitui ou atualiza uma tabela com uma planilha CSV ou Excel.</translation>
    </message>
    <message>
        <source>Rows with no order number are forecasts, so those due before the horizon were left out: {count}.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation>Registros sem número de pedido são previsões, então os de prazo anterior ao horizonte ficaram de fora: {count}.</translation>
    </message>
    <message>
        <source>Runs stay as you lay them, and the plan is priced beside the solver&apos;s.</source>
        <extracomment>app/pages/schedule/page.py</extracomment>
        <translation>Os lotes ficam onde você os coloca, e o plano é avaliado ao lado do plano do otimizador.</translation>
    </message>
    <message>
        <source>Saved {time}. Rows: {count}.</source>
        <extracomment>db/refreshing/refresh.py</extracomment>
        <translation>Salvo em {time}. Registros: {count}.</translation>
    </message>
    <message>
        <source>Seconds for each search. Default: {seconds}.</source>
        <extracomment>app/commands/replanning.py</extracomment>
        <translation>Segundos para cada busca. Padrão: {seconds}.</translation>
    </message>
    <message>
        <source>Select all runs</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Selecionar todos os lotes</translation>
    </message>
    <message>
        <source>Set</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Definir</translation>
    </message>
    <message>
        <source>Set scenarios or plans side by side.</source>
        <extracomment>app/commands/compare.py</extracomment>
        <translation>Põe cenários ou planos lado a lado.</translation>
    </message>
    <message>
        <source>Set “now”</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Definir “agora”</translation>
    </message>
    <message>
        <source>Set “now”…</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Definir “agora”…</translation>
    </message>
    <message>
        <source>Setup crew</source>
        <extracomment>app/drawing/gantt/clock_rows.py</extracomment>
        <translation>Equipe de setup</translation>
    </message>
    <message>
        <source>Show all</source>
        <extracomment>app/pages/schedule/notices.py</extracomment>
        <translation>Mostrar tudo</translation>
    </message>
    <message>
        <source>Solve &amp;all that need it</source>
        <extracomment>app/pages/scenarios/feature.py</extracomment>
        <translation>&amp;Otimizar os pendentes</translation>
    </message>
    <message>
        <source>Solve all that need it</source>
        <extracomment>app/pages/scenarios/listing.py</extracomment>
        <translation>Otimizar os pendentes</translation>
    </message>
    <message>
        <source>Solve and compare</source>
        <extracomment>app/pages/scenarios/what_if_dialog.py</extracomment>
        <translation>Otimizar e comparar</translation>
    </message>
    <message>
        <source>Solve every scenario that has no plan, or has changed since.</source>
        <extracomment>app/commands/scenarios.py</extracomment>
        <translation>Otimiza todo cenário que não tem plano ou que mudou depois dele.</translation>
    </message>
    <message>
        <source>Solve to compare</source>
        <extracomment>app/pages/schedule/by_hand.py</extracomment>
        <translation>Otimizar para comparar</translation>
    </message>
    <message>
        <source>Solve “{name}”</source>
        <extracomment>app/pages/scenarios/queue.py</extracomment>
        <translation>Otimizar “{name}”</translation>
    </message>
    <message>
        <source>Solve, and watch the schedule improve. Then drag any run to change it.</source>
        <extracomment>app/pages/schedule/page.py</extracomment>
        <translation>Otimize e veja a programação melhorar. Depois, arraste qualquer lote para alterá-la.</translation>
    </message>
    <message>
        <source>Solver</source>
        <extracomment>app/pages/schedule/side_by_side.py</extracomment>
        <translation>Otimizador</translation>
    </message>
    <message>
        <source>Solving “{name}”, {place} of {count}</source>
        <extracomment>app/commands/scenarios.py</extracomment>
        <translation>Otimizando “{name}”, {place} de {count}</translation>
    </message>
    <message>
        <source>Solving “{name}”… The figures are not final yet.</source>
        <extracomment>app/pages/scenarios/compare/page.py</extracomment>
        <translation>Otimizando “{name}”… Os números ainda não são definitivos.</translation>
    </message>
    <message>
        <source>Solving…</source>
        <extracomment>app/pages/scenarios/listing.py</extracomment>
        <translation>Otimizando…</translation>
    </message>
    <message>
        <source>Something went wrong in Lotwright. The details are in {log}</source>
        <extracomment>app/cli.py</extracomment>
        <translation>Ocorreu um erro no Lotwright. Os detalhes estão em {log}</translation>
    </message>
    <message>
        <source>Sources</source>
        <extracomment>app/pages/importing/refreshing.py</extracomment>
        <translation>Fontes</translation>
    </message>
    <message>
        <source>Sources left out: {count}.</source>
        <extracomment>app/pages/importing/refreshing.py</extracomment>
        <translation>Fontes que ficaram de fora: {count}.</translation>
    </message>
    <message>
        <source>Split</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Dividir</translation>
    </message>
    <message>
        <source>Spreadsheets (*.xlsx *.xlsm *.xlsb *.xls *.ods *.csv *.tsv *.txt *.prn *.xml *.htm *.html *.mhtml)</source>
        <extracomment>app/widgets/file_dialogs.py</extracomment>
        <translation>Planilhas (*.xlsx *.xlsm *.xlsb *.xls *.ods *.csv *.tsv *.txt *.prn *.xml *.htm *.html *.mhtml)</translation>
    </message>
    <message>
        <source>Start an empty plan</source>
        <extracomment>app/pages/schedule/by_hand.py</extracomment>
        <translation>Começar um plano vazio</translation>
    </message>
    <message>
        <source>Start an empty plan by hand</source>
        <extracomment>app/pages/schedule/feature.py</extracomment>
        <translation>Começar um plano vazio à mão</translation>
    </message>
    <message>
        <source>State</source>
        <extracomment>app/pages/scenarios/listing.py</extracomment>
        <translation>Situação</translation>
    </message>
    <message>
        <source>Step</source>
        <extracomment>app/pages/scenarios/sweep.py</extracomment>
        <translation>Passo</translation>
    </message>
    <message>
        <source>Stock (units)</source>
        <extracomment>app/pages/scenarios/compare/charts.py</extracomment>
        <translation>Estoque (unidades)</translation>
    </message>
    <message>
        <source>Stock could be used for it, but that would break a limit. {fault}</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation>Seria possível usar o estoque, mas isso violaria um limite. {fault}</translation>
    </message>
    <message>
        <source>Stock is only counted at the end of {period}, and by then it is there.</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation>O estoque só é apurado no fim de {period}, e até lá o produto está pronto.</translation>
    </message>
    <message>
        <source>Stop laying out by hand</source>
        <extracomment>app/pages/schedule/by_hand.py</extracomment>
        <translation>Parar de montar à mão</translation>
    </message>
    <message>
        <source>Stop reading this source. Its rows stay.</source>
        <extracomment>app/commands/refresh.py</extracomment>
        <translation>Deixa de ler esta fonte. Os registros dela ficam.</translation>
    </message>
    <message>
        <source>Tank or crew needed twice</source>
        <extracomment>app/drawing/gantt/legend.py</extracomment>
        <translation>Tanque ou equipe em conflito</translation>
    </message>
    <message>
        <source>The answer is ready on the What if page.</source>
        <extracomment>app/pages/scenarios/question.py</extracomment>
        <translation>A resposta está pronta na página Simulações.</translation>
    </message>
    <message>
        <source>The current scenario</source>
        <extracomment>app/pages/scenarios/listing.py</extracomment>
        <translation>O cenário atual</translation>
    </message>
    <message>
        <source>The file holds binary data: it is neither text nor an Excel workbook.</source>
        <extracomment>db/sheets/decoding.py</extracomment>
        <translation>O arquivo contém dados binários: não é texto nem planilha do Excel.</translation>
    </message>
    <message>
        <source>The frozen run of {setup} ({line}, {start}) can no longer be made, and has been left out.</source>
        <extracomment>solver/search/incumbent.py</extracomment>
        <translation>O lote congelado de {setup} ({line}, {start}) não pode mais ser produzido e ficou de fora.</translation>
    </message>
    <message>
        <source>The highest value.</source>
        <extracomment>app/commands/sweep.py</extracomment>
        <translation>O maior valor.</translation>
    </message>
    <message>
        <source>The inputs are the same.</source>
        <extracomment>app/commands/compare.py</extracomment>
        <translation>Os dados são os mesmos.</translation>
    </message>
    <message>
        <source>The lowest value.</source>
        <extracomment>app/commands/sweep.py</extracomment>
        <translation>O menor valor.</translation>
    </message>
    <message>
        <source>The minimum batch of {syrup}, {least} litres, can never be used up: {lines} can draw at most {most} litres between its mixing and the horizon&apos;s end.</source>
        <extracomment>solver/plant/minimums.py</extracomment>
        <translation>A batelada mínima de {syrup}, {least} litros, nunca se esgota: o consumo de {lines} é de no máximo {most} litros entre o preparo e o fim do horizonte.</translation>
    </message>
    <message>
        <source>The minimum batch of {syrup}, {least} litres, can never be used up: {lines} can draw at most {most} litres in a period.</source>
        <extracomment>solver/plant/minimums.py</extracomment>
        <translation>A batelada mínima de {syrup}, {least} litros, nunca se esgota: o consumo de {lines} é de no máximo {most} litros em um período.</translation>
    </message>
    <message>
        <source>The minimum batch of {syrup}, {least} litres, can never be used up: {lines} can draw at most {most} litres in the {keeps} that it keeps.</source>
        <extracomment>solver/plant/minimums.py</extracomment>
        <translation>A batelada mínima de {syrup}, {least} litros, nunca se esgota: o consumo de {lines} é de no máximo {most} litros nas {keeps} de validade.</translation>
    </message>
    <message>
        <source>The minimum batch of {syrup}, {least} litres, fits no tank that feeds {line}.</source>
        <extracomment>solver/plant/minimums.py</extracomment>
        <translation>A batelada mínima de {syrup}, {least} litros, não cabe em nenhum tanque que alimenta {line}.</translation>
    </message>
    <message>
        <source>The model is minimised, so its value is the profit or output with a minus sign.</source>
        <extracomment>app/commands/export_mip.py</extracomment>
        <translation>O modelo é de minimização, por isso seu valor é o lucro ou o volume com sinal negativo.</translation>
    </message>
    <message>
        <source>The name must end in .mps or .lp.</source>
        <extracomment>app/commands/export_mip.py</extracomment>
        <translation>O nome deve terminar em .mps ou .lp.</translation>
    </message>
    <message>
        <source>The name must end in .xlsx or .csv.</source>
        <extracomment>app/commands/questions.py</extracomment>
        <translation>O nome deve terminar em .xlsx ou .csv.</translation>
    </message>
    <message>
        <source>The number for the last answer</source>
        <extracomment>app/widgets/sheets/banner.py</extracomment>
        <translation>O número para a última resposta</translation>
    </message>
    <message>
        <source>The order for {units} of {product}</source>
        <extracomment>solver/plan/wishes.py</extracomment>
        <translation>Pedido de {units} de {product}</translation>
    </message>
    <message>
        <source>The period that is to come first, or a moment, as in 2027-01-06T14:00.</source>
        <extracomment>app/commands/roll.py</extracomment>
        <translation>O período que passa a ser o primeiro, ou um momento, como 2027-01-06T14:00.</translation>
    </message>
    <message>
        <source>The pin on {setup} ({line}, {start}) can no longer hold, and has been let go.</source>
        <extracomment>solver/search/incumbent.py</extracomment>
        <translation>A fixação de {setup} ({line}, {start}) não pode mais ser mantida e foi liberada.</translation>
    </message>
    <message>
        <source>The plan aims for the most output.</source>
        <extracomment>solver/plan/surplus.py</extracomment>
        <translation>O plano busca a maior produção.</translation>
    </message>
    <message>
        <source>The plan cannot be judged while the plant has errors.</source>
        <extracomment>db/refreshing/effect.py</extracomment>
        <translation>O plano não pode ser avaliado enquanto a fábrica tiver erros.</translation>
    </message>
    <message>
        <source>The plan even costs {cost} less.</source>
        <extracomment>solver/analysis/whatif/promise.py</extracomment>
        <translation>O plano até custa {cost} a menos.</translation>
    </message>
    <message>
        <source>The plan from {start}, with what was really made</source>
        <extracomment>app/pages/progress/replanning.py</extracomment>
        <translation>O plano a partir de {start}, com o que foi realmente produzido</translation>
    </message>
    <message>
        <source>The plan is frozen until {until}, and it would have to be made before then.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation>O plano está congelado até {until}, e seria preciso produzi-lo antes disso.</translation>
    </message>
    <message>
        <source>The plan is frozen until {until}. Unfreeze it to change what comes before.</source>
        <extracomment>solver/plan/edits/edit.py</extracomment>
        <translation>O plano está congelado até {until}. Descongele-o para alterar o que vem antes.</translation>
    </message>
    <message>
        <source>The plan is kept. The Compare page lists it.</source>
        <extracomment>app/pages/scenarios/scenarios.py</extracomment>
        <translation>O plano foi guardado e aparece na página Comparar.</translation>
    </message>
    <message>
        <source>The plan is not affected.</source>
        <extracomment>db/refreshing/effect.py</extracomment>
        <translation>O plano não é afetado.</translation>
    </message>
    <message>
        <source>The plan is not saved: that takes --plan-out.</source>
        <extracomment>app/commands/replanning.py</extracomment>
        <translation>O plano não foi salvo: para isso, use --plan-out.</translation>
    </message>
    <message>
        <source>The plan is saved in {file} instead.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation>Em vez disso, o plano foi salvo em {file}.</translation>
    </message>
    <message>
        <source>The plan is saved in {file}.</source>
        <extracomment>app/commands/replanning.py</extracomment>
        <translation>O plano foi salvo em {file}.</translation>
    </message>
    <message>
        <source>The plan is then improved, keeping its pins. One undo takes it all back.</source>
        <extracomment>app/pages/plant/upgrading.py</extracomment>
        <translation>O plano é então melhorado, mantendo as fixações. Desfazer uma vez reverte tudo.</translation>
    </message>
    <message>
        <source>The plan is then mended for the clock, keeping its pins. One undo takes it all back.</source>
        <extracomment>app/pages/plant/upgrading.py</extracomment>
        <translation>O plano é então ajustado ao relógio, mantendo as fixações. Desfazer uma vez reverte tudo.</translation>
    </message>
    <message>
        <source>The plan keeps every rule, and is within {gap} of the best possible: no plan can beat {bound}.</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>O plano cumpre todas as regras e está a no máximo {gap} do melhor possível: nenhum plano supera {bound}.</translation>
    </message>
    <message>
        <source>The plan keeps every rule, and no plan is better.</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>O plano cumpre todas as regras, e não existe plano melhor.</translation>
    </message>
    <message>
        <source>The plan keeps every rule.</source>
        <extracomment>app/commands/check.py</extracomment>
        <translation>O plano cumpre todas as regras.</translation>
    </message>
    <message>
        <source>The plan keeps every rule. How far it is from the best possible is not known.</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>O plano cumpre todas as regras. Não se sabe a que distância está do melhor possível.</translation>
    </message>
    <message>
        <source>The plan now starts with {period}. Bring in the new orders, and solve.</source>
        <extracomment>app/pages/progress/roll_dialog.py</extracomment>
        <translation>O plano agora começa em {period}. Importe os novos pedidos e otimize.</translation>
    </message>
    <message>
        <source>The plan starts at that moment. Choose a later one.</source>
        <extracomment>app/pages/progress/progress_dialog.py</extracomment>
        <translation>O plano começa nesse momento. Escolha um posterior.</translation>
    </message>
    <message>
        <source>The plan that was given breaks a rule: {fault}</source>
        <extracomment>app/commands/roll.py</extracomment>
        <translation>O plano informado descumpre uma regra: {fault}</translation>
    </message>
    <message>
        <source>The plan was made for a horizon from {old}. Its hours are counted here from {new}.</source>
        <extracomment>app/commands/check.py</extracomment>
        <translation>O plano foi feito para um horizonte que começa em {old}. Aqui, suas horas são contadas a partir de {new}.</translation>
    </message>
    <message>
        <source>The plant and the plan as they are now stay in the file.</source>
        <extracomment>app/pages/progress/roll_dialog.py</extracomment>
        <translation>A fábrica e o plano, como estão agora, continuam no arquivo.</translation>
    </message>
    <message>
        <source>The plant has been edited since this plan was solved.</source>
        <extracomment>app/commands/check.py</extracomment>
        <translation>Os dados da fábrica foram alterados depois que este plano foi otimizado.</translation>
    </message>
    <message>
        <source>The plant has changed. Solve again.</source>
        <extracomment>app/shell/status/worth.py</extracomment>
        <translation>A fábrica mudou. Otimize de novo.</translation>
    </message>
    <message>
        <source>The plant has no line “{name}”.</source>
        <extracomment>app/commands/roll.py</extracomment>
        <translation>A fábrica não tem a linha “{name}”.</translation>
    </message>
    <message>
        <source>The plant has no lines, so nothing can be made.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>A fábrica não tem linhas, por isso nada pode ser produzido.</translation>
    </message>
    <message>
        <source>The plant has no molding line.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>A fábrica não tem linha de moldagem.</translation>
    </message>
    <message>
        <source>The plant has no orders yet. Add them under Demand.</source>
        <extracomment>app/pages/orders/page.py</extracomment>
        <translation>A fábrica ainda não tem pedidos. Cadastre-os em Demanda.</translation>
    </message>
    <message>
        <source>The plant has no period “{name}”. Its periods go from {first} to {last}.</source>
        <extracomment>solver/analysis/rolling/roll.py</extracomment>
        <translation>A fábrica não tem o período “{name}”. Seus períodos vão de {first} a {last}.</translation>
    </message>
    <message>
        <source>The plant has no periods yet.</source>
        <extracomment>app/pages/plant/basics.py</extracomment>
        <translation>A fábrica ainda não tem períodos.</translation>
    </message>
    <message>
        <source>The plant has no products yet.</source>
        <extracomment>app/pages/scenarios/promise.py</extracomment>
        <translation>A fábrica ainda não tem produtos.</translation>
    </message>
    <message>
        <source>The plant has no such line.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation>A fábrica não tem essa linha.</translation>
    </message>
    <message>
        <source>The plant has nothing called “{heading}”, so these figures have no place.</source>
        <extracomment>db/sheets/matrices.py</extracomment>
        <translation>A fábrica não tem nada chamado “{heading}”, por isso não há onde pôr estes valores.</translation>
    </message>
    <message>
        <source>The plant has nothing called “{name}”.</source>
        <extracomment>db/sheets/reading.py</extracomment>
        <translation>A fábrica não tem nada chamado “{name}”.</translation>
    </message>
    <message>
        <source>The plant has nothing to vary yet.</source>
        <extracomment>app/pages/scenarios/sweep.py</extracomment>
        <translation>A fábrica ainda não tem o que variar.</translation>
    </message>
    <message>
        <source>The plant is not ready to solve</source>
        <extracomment>app/pages/scenarios/question.py</extracomment>
        <translation>A fábrica não está pronta para otimizar</translation>
    </message>
    <message>
        <source>The plant is saved in {file}.</source>
        <extracomment>app/commands/refresh.py</extracomment>
        <translation>A fábrica foi salva em {file}.</translation>
    </message>
    <message>
        <source>The plant needs at least one period.</source>
        <extracomment>solver/plant/consistency.py</extracomment>
        <translation>A fábrica precisa de pelo menos um período.</translation>
    </message>
    <message>
        <source>The plant still has errors, so what would break cannot be told yet.</source>
        <extracomment>app/pages/plant/upgrading.py</extracomment>
        <translation>A fábrica ainda tem erros, por isso ainda não é possível dizer o que deixaria de funcionar.</translation>
    </message>
    <message>
        <source>The plant was read from {file}.</source>
        <extracomment>app/widgets/sheets/importing.py</extracomment>
        <translation>A fábrica foi lida de {file}.</translation>
    </message>
    <message>
        <source>The plant&apos;s name for one that the sheet has.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>O nome na fábrica para um nome da planilha.</translation>
    </message>
    <message>
        <source>The plant&apos;s name, and what a good plan is.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O nome da fábrica e o que é um bom plano.</translation>
    </message>
    <message>
        <source>The printer did not take the pages. Check that it is on and connected.</source>
        <extracomment>app/paper/pack.py</extracomment>
        <translation>A impressora não aceitou as páginas. Verifique se ela está ligada e conectada.</translation>
    </message>
    <message>
        <source>The product after.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O produto seguinte.</translation>
    </message>
    <message>
        <source>The product before. Blank: a clean line.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O produto anterior. Em branco: linha limpa.</translation>
    </message>
    <message>
        <source>The product counted.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation>O produto contado.</translation>
    </message>
    <message>
        <source>The product draws no syrup until its syrup per unit is given.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>O produto não consome xarope enquanto o xarope por unidade não for informado.</translation>
    </message>
    <message>
        <source>The product has no syrup.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>O produto não tem xarope.</translation>
    </message>
    <message>
        <source>The product held.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O produto estocado.</translation>
    </message>
    <message>
        <source>The product in each lane.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O produto de cada pista.</translation>
    </message>
    <message>
        <source>The product that arrives.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O produto que chega.</translation>
    </message>
    <message>
        <source>The product that they apply to.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O produto a que se aplicam.</translation>
    </message>
    <message>
        <source>The product wanted.</source>
        <extracomment>app/commands/promise.py</extracomment>
        <translation>O produto demandado.</translation>
    </message>
    <message>
        <source>The quantity must be more than 0. To make nothing, delete the run.</source>
        <extracomment>solver/plan/edits/reshaping.py</extracomment>
        <translation>A quantidade deve ser maior que 0. Para não produzir nada, exclua o lote.</translation>
    </message>
    <message>
        <source>The reason follows when the search ends.</source>
        <extracomment>app/pages/orders/page.py</extracomment>
        <translation>O motivo aparece quando a busca terminar.</translation>
    </message>
    <message>
        <source>The rest of the plan will need solving again:</source>
        <extracomment>app/pages/progress/roll_dialog.py</extracomment>
        <translation>O resto do plano precisará ser otimizado de novo:</translation>
    </message>
    <message>
        <source>The result is saved in {file}.</source>
        <extracomment>app/commands/questions.py</extracomment>
        <translation>O resultado foi salvo em {file}.</translation>
    </message>
    <message>
        <source>The row has more cells than there are headings. A cell that holds the separator needs quotes.</source>
        <extracomment>db/sheets/gathering.py</extracomment>
        <translation>A linha tem mais células do que cabeçalhos. Uma célula que contém o separador precisa de aspas.</translation>
    </message>
    <message>
        <source>The row that holds the headings; 0 if there are none.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>A linha que contém os cabeçalhos; 0 se não houver.</translation>
    </message>
    <message>
        <source>The run cannot be split there: one part would be empty.</source>
        <extracomment>solver/plan/edits/reshaping.py</extracomment>
        <translation>Não é possível dividir o lote aí: uma das partes ficaria vazia.</translation>
    </message>
    <message>
        <source>The run of {setup} from {start} could not keep its pin.</source>
        <extracomment>solver/analysis/breakdown/repairs.py</extracomment>
        <translation>Não foi possível manter a fixação do lote de {setup} que começa em {start}.</translation>
    </message>
    <message>
        <source>The run of {setup} on {line} from {start} has not started by then, so it has made nothing.</source>
        <extracomment>solver/analysis/rolling/roll.py</extracomment>
        <translation>O lote de {setup} em {line}, a partir de {start}, ainda não terá começado, por isso não produziu nada.</translation>
    </message>
    <message>
        <source>The run of {setup} on {line} from {start} is pinned, and would have to give way.</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation>O lote de {setup} em {line}, a partir de {start}, está fixado e teria de ceder o lugar.</translation>
    </message>
    <message>
        <source>The runs at {site} draw {needed} litres of {syrup} in {period}, but the batches hold {litres}.</source>
        <extracomment>solver/plan/syrup.py</extracomment>
        <translation>Os lotes de {site} consomem {needed} litros de {syrup} em {period}, mas as bateladas somam {litres}.</translation>
    </message>
    <message>
        <source>The runs stay as they are until you solve.</source>
        <extracomment>db/refreshing/effect.py</extracomment>
        <translation>Os lotes ficam como estão até você otimizar.</translation>
    </message>
    <message>
        <source>The scenario to read or write in a .lotwright file. Default: its current one.</source>
        <extracomment>app/commands/arguments.py</extracomment>
        <translation>O cenário a ler ou gravar em um arquivo .lotwright. Padrão: o atual.</translation>
    </message>
    <message>
        <source>The search for “{name}” has ended, because it has changed.</source>
        <extracomment>app/pages/scenarios/queue.py</extracomment>
        <translation>A busca de “{name}” terminou, porque o cenário mudou.</translation>
    </message>
    <message>
        <source>The search has ended, because the plant or the plan has changed.</source>
        <extracomment>app/shell/solving/feature.py</extracomment>
        <translation>A busca terminou, porque a fábrica ou o plano mudou.</translation>
    </message>
    <message>
        <source>The search&apos;s luck plays a part: the plan of “{name}” would work in “{first}” too, and gain {gain}.</source>
        <extracomment>solver/analysis/compare/comparison.py</extracomment>
        <translation>A sorte da busca influi: o plano de “{name}” também funcionaria em “{first}”, com ganho de {gain}.</translation>
    </message>
    <message>
        <source>The settings take one row.</source>
        <extracomment>db/sheets/plants.py</extracomment>
        <translation>As configurações ocupam um só registro.</translation>
    </message>
    <message>
        <source>The setup crew at {site} would work {used} h in {period}; the limit is {most} h.</source>
        <extracomment>solver/plan/equipment.py</extracomment>
        <translation>A equipe de setup de {site} trabalharia {used} h em {period}; o limite é {most} h.</translation>
    </message>
    <message>
        <source>The sheet has headings but no rows, so it empties the table.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation>A planilha só tem cabeçalhos, por isso esvazia a tabela.</translation>
    </message>
    <message>
        <source>The sheet is empty.</source>
        <extracomment>db/sheets/reading.py</extracomment>
        <translation>A planilha está vazia.</translation>
    </message>
    <message>
        <source>The sheet is today&apos;s open orders, or today&apos;s stock.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation>A planilha é a carteira de pedidos de hoje, ou o estoque de hoje.</translation>
    </message>
    <message>
        <source>The sheet of a workbook.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>A aba da planilha.</translation>
    </message>
    <message>
        <source>The sheet would replace late orders carried over from before the horizon: {count} in all. Add --late-orders keep or --late-orders replace.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation>A planilha substituiria pedidos em atraso trazidos de antes do horizonte: {count} no total. Acrescente --late-orders keep ou --late-orders replace.</translation>
    </message>
    <message>
        <source>The site that is limited.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O local a que o limite se aplica.</translation>
    </message>
    <message>
        <source>The site that receives.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O local que recebe.</translation>
    </message>
    <message>
        <source>The site that sends.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O local que envia.</translation>
    </message>
    <message>
        <source>The smallest lot of {product} is {least} units, but {line} can make at most {most} at a time.</source>
        <extracomment>solver/plant/minimums.py</extracomment>
        <translation>O menor lote de {product} é de {least} unidades, mas {line} consegue produzir no máximo {most} de uma vez.</translation>
    </message>
    <message>
        <source>The smallest lot of {product} is {least} units, but {line} can make at most {most} in the horizon.</source>
        <extracomment>solver/plant/minimums.py</extracomment>
        <translation>O menor lote de {product} é de {least} unidades, mas {line} consegue produzir no máximo {most} no horizonte.</translation>
    </message>
    <message>
        <source>The solver&apos;s plan</source>
        <extracomment>db/family.py</extracomment>
        <translation>O plano do otimizador</translation>
    </message>
    <message>
        <source>The syrup that it draws.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O xarope que ele consome.</translation>
    </message>
    <message>
        <source>The tables in it would be replaced.</source>
        <extracomment>app/pages/importing/exporting.py</extracomment>
        <translation>As tabelas que estão lá seriam substituídas.</translation>
    </message>
    <message>
        <source>The tanks&apos; limits on batches will hold for each site&apos;s tanks together.</source>
        <extracomment>solver/analysis/days/splitting.py</extracomment>
        <translation>Os limites de bateladas dos tanques valerão para o conjunto dos tanques de cada local.</translation>
    </message>
    <message>
        <source>The text is too long: the limit is {limit} characters.</source>
        <extracomment>solver/plant/validation.py</extracomment>
        <translation>O texto é longo demais: o limite é de {limit} caracteres.</translation>
    </message>
    <message>
        <source>The version must be a whole number, such as 1.</source>
        <extracomment>solver/plant/format.py</extracomment>
        <translation>A versão deve ser um número inteiro, como 1.</translation>
    </message>
    <message>
        <source>The way that was found to make it in time, on {line}, would make {product} later.</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation>A forma encontrada de produzi-lo a tempo, em {line}, atrasaria {product}.</translation>
    </message>
    <message>
        <source>The width of each lane.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>A largura de cada pista.</translation>
    </message>
    <message>
        <source>The window cannot open, because the screen does not answer. `lotwright solve` needs none.</source>
        <extracomment>app/commands/window.py</extracomment>
        <translation>Não é possível abrir a janela, porque a tela não responde. `lotwright solve` não precisa de tela.</translation>
    </message>
    <message>
        <source>The work cannot be restored.</source>
        <extracomment>app/pages/files/recovery.py</extracomment>
        <translation>Não é possível restaurar o trabalho.</translation>
    </message>
    <message>
        <source>The workbook has a password. Save a copy without one.</source>
        <extracomment>db/sheets/workbooks.py</extracomment>
        <translation>A planilha tem senha. Salve uma cópia sem senha.</translation>
    </message>
    <message>
        <source>The workbook is damaged. Open it in Excel and save it again.</source>
        <extracomment>db/sheets/markup.py</extracomment>
        <translation>A planilha está danificada. Abra-a no Excel e salve-a de novo.</translation>
    </message>
    <message>
        <source>The working week. A line with no shift works all the time.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>A semana de trabalho. Uma linha sem turnos trabalha o tempo todo.</translation>
    </message>
    <message>
        <source>The year is past the limit: it must be from {first} to {last}.</source>
        <extracomment>solver/plant/extent.py</extracomment>
        <translation>O ano está fora do limite: deve ser de {first} a {last}.</translation>
    </message>
    <message>
        <source>The {owned} molds {mold} are at work for {share}% of the time until {end}. There is room for {places}.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation>Os {owned} moldes {mold} trabalham {share}% do tempo até {end}. Há lugar para {places}.</translation>
    </message>
    <message>
        <source>The {units} late units take {needed}.</source>
        <extracomment>solver/analysis/lateness/on_the_clock.py</extracomment>
        <translation>As {units} unidades atrasadas levam {needed}.</translation>
    </message>
    <message>
        <source>Then weeks</source>
        <extracomment>app/widgets/fields.py</extracomment>
        <translation>Depois, semanas</translation>
    </message>
    <message>
        <source>Then {hours} lost to ramp-up</source>
        <extracomment>app/pages/schedule/run_text.py</extracomment>
        <translation>Depois, perda de {hours} na partida</translation>
    </message>
    <message>
        <source>There are too many cells, counting the blank ones between them: the limit is {limit}.</source>
        <extracomment>db/sheets/grid.py</extracomment>
        <translation>Há células demais, contando as vazias entre elas: o limite é {limit}.</translation>
    </message>
    <message>
        <source>There are too many cells: the limit is {limit}.</source>
        <extracomment>db/json_extent.py</extracomment>
        <translation>Há células demais: o limite é {limit}.</translation>
    </message>
    <message>
        <source>There are too many columns: the limit is {limit}.</source>
        <extracomment>db/sheets/headings.py</extracomment>
        <translation>Há colunas demais: o limite é {limit}.</translation>
    </message>
    <message>
        <source>There are too many lanes: the limit is {limit}.</source>
        <extracomment>solver/plant/extent.py</extracomment>
        <translation>Há pistas demais: o limite é {limit}.</translation>
    </message>
    <message>
        <source>There are too many rows: the limit is {limit}.</source>
        <extracomment>solver/plant/limits.py</extracomment>
        <translation>Há registros demais: o limite é {limit}.</translation>
    </message>
    <message>
        <source>There are {count} rows: the limit is {limit}.</source>
        <extracomment>solver/plant/limits.py</extracomment>
        <translation>Há {count} registros: o limite é {limit}.</translation>
    </message>
    <message>
        <source>There by</source>
        <extracomment>app/pages/orders/details.py</extracomment>
        <translation>Disponível em</translation>
    </message>
    <message>
        <source>There is a gap: the period before ends on {end}, and this one starts on {start}.</source>
        <extracomment>solver/plant/consistency.py</extracomment>
        <translation>Há uma lacuna: o período anterior termina em {end}, e este começa em {start}.</translation>
    </message>
    <message>
        <source>There is no arrangement “{name}”.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>Não existe o arranjo “{name}”.</translation>
    </message>
    <message>
        <source>There is no change “{name}”. There are: {names}.</source>
        <extracomment>app/commands/spelling.py</extracomment>
        <translation>Não existe a alteração “{name}”. Existem: {names}.</translation>
    </message>
    <message>
        <source>There is no column “{heading}”. Did you mean {column}?</source>
        <extracomment>db/sheets/doubts.py</extracomment>
        <translation>Não existe a coluna “{heading}”. Você quis dizer {column}?</translation>
    </message>
    <message>
        <source>There is no demand yet, so there is nothing to plan for.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>Ainda não há demanda, por isso não há o que planejar.</translation>
    </message>
    <message>
        <source>There is no encoding “{name}”.</source>
        <extracomment>db/sheets/decoding.py</extracomment>
        <translation>Não existe a codificação “{name}”.</translation>
    </message>
    <message>
        <source>There is no line “{name}”.</source>
        <extracomment>app/paper/edition.py</extracomment>
        <translation>Não existe a linha “{name}”.</translation>
    </message>
    <message>
        <source>There is no mold “{name}”.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>Não existe o molde “{name}”.</translation>
    </message>
    <message>
        <source>There is no plan to print yet. Solve first.</source>
        <extracomment>app/paper/edition.py</extracomment>
        <translation>Ainda não há plano para imprimir. Otimize primeiro.</translation>
    </message>
    <message>
        <source>There is no plan yet that could break.</source>
        <extracomment>app/pages/plant/upgrading.py</extracomment>
        <translation>Ainda não há um plano que possa ser afetado.</translation>
    </message>
    <message>
        <source>There is no plan yet.</source>
        <extracomment>db/refreshing/effect.py</extracomment>
        <translation>Ainda não há plano.</translation>
    </message>
    <message>
        <source>There is no scenario or kept plan “{name}”.</source>
        <extracomment>app/commands/compare.py</extracomment>
        <translation>Não existe o cenário ou plano guardado “{name}”.</translation>
    </message>
    <message>
        <source>There is no scenario “{name}”. The file has: {names}.</source>
        <extracomment>db/files.py</extracomment>
        <translation>Não existe o cenário “{name}”. O arquivo tem: {names}.</translation>
    </message>
    <message>
        <source>There is no screen to open the window on. Here is an example plant, solved.</source>
        <extracomment>app/commands/window.py</extracomment>
        <translation>Não há tela para abrir a janela. Segue uma fábrica de exemplo, já otimizada.</translation>
    </message>
    <message>
        <source>There is no sheet “{name}” with anything on it.</source>
        <extracomment>db/sheets/source.py</extracomment>
        <translation>Não existe uma aba “{name}” com conteúdo.</translation>
    </message>
    <message>
        <source>There is no such column.</source>
        <extracomment>db/sheets/source.py</extracomment>
        <translation>Essa coluna não existe.</translation>
    </message>
    <message>
        <source>There is no such example. Choose one of: {names}.</source>
        <extracomment>db/examples.py</extracomment>
        <translation>Esse exemplo não existe. Escolha um destes: {names}.</translation>
    </message>
    <message>
        <source>There is no such file or command.</source>
        <extracomment>app/commands/window.py</extracomment>
        <translation>Não existe esse arquivo ou comando.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <extracomment>db/errors.py</extracomment>
        <translation>Esse arquivo não existe.</translation>
    </message>
    <message>
        <source>There is no such table.</source>
        <extracomment>solver/plant/format.py</extracomment>
        <translation>Essa tabela não existe.</translation>
    </message>
    <message>
        <source>There is no table “{name}”.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation>Não existe a tabela “{name}”.</translation>
    </message>
    <message>
        <source>There is no table “{name}”. Did you mean “{table}”?</source>
        <extracomment>db/sheets/plants.py</extracomment>
        <translation>Não existe a tabela “{name}”. Você quis dizer “{table}”?</translation>
    </message>
    <message>
        <source>There is no translation into “{language}”. The languages are: {languages}.</source>
        <extracomment>app/look/language.py</extracomment>
        <translation>Não há tradução para “{language}”. Os idiomas são: {languages}.</translation>
    </message>
    <message>
        <source>There is too little of {product} by then for all its orders. {order} gets it first, with priority {theirs} against {own}.</source>
        <extracomment>solver/analysis/lateness/on_the_clock.py</extracomment>
        <translation>Até lá não há {product} suficiente para todos os pedidos. {order} recebe primeiro, com prioridade {theirs} contra {own}.</translation>
    </message>
    <message>
        <source>There is too much stock to follow: the limit is {limit} for products at sites, times periods.</source>
        <extracomment>solver/plant/extent.py</extracomment>
        <translation>Há estoques demais para acompanhar: o limite é {limit} para produtos por local, vezes períodos.</translation>
    </message>
    <message>
        <source>These are the totals of all sites. Choose a site to change its demand.</source>
        <extracomment>app/pages/plant/demand.py</extracomment>
        <translation>Estes são os totais de todos os locais. Escolha um local para alterar sua demanda.</translation>
    </message>
    <message>
        <source>These figures are far from the plan. Are they right, and in pieces?</source>
        <extracomment>app/pages/progress/made.py</extracomment>
        <translation>Estes números estão muito diferentes do plano. Estão certos, e em peças?</translation>
    </message>
    <message>
        <source>These orders were there already, and now count twice: {orders}. --update would have matched them.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation>Estes pedidos já existiam, e agora contam duas vezes: {orders}. --update os teria reconhecido.</translation>
    </message>
    <message>
        <source>They are right</source>
        <extracomment>app/pages/progress/made.py</extracomment>
        <translation>Estão certos</translation>
    </message>
    <message>
        <source>They are worked out afresh, and a line may have to wait for its tank.</source>
        <extracomment>solver/analysis/switching.py</extracomment>
        <translation>Elas são recalculadas, e uma linha pode ter de esperar pelo seu tanque.</translation>
    </message>
    <message>
        <source>They were due before the horizon, are still owed, and are not in the sheet. Orders: {count}.</source>
        <extracomment>app/widgets/sheets/dialog.py</extracomment>
        <translation>Eles têm prazo anterior ao horizonte, continuam pendentes e não constam da planilha. Pedidos: {count}.</translation>
    </message>
    <message>
        <source>They will be lost if you do not.</source>
        <extracomment>app/pages/files/session.py</extracomment>
        <translation>Se não salvar, elas serão perdidas.</translation>
    </message>
    <message>
        <source>This answer is for “{name}”.</source>
        <extracomment>app/pages/scenarios/question.py</extracomment>
        <translation>Esta resposta vale para “{name}”.</translation>
    </message>
    <message>
        <source>This batch is already in {tank} when the plan begins.</source>
        <extracomment>solver/plan/edits/batches.py</extracomment>
        <translation>Esta batelada já está em {tank} quando o plano começa.</translation>
    </message>
    <message>
        <source>This cell must be filled in.</source>
        <extracomment>db/sheets/balances.py</extracomment>
        <translation>Esta célula precisa ser preenchida.</translation>
    </message>
    <message>
        <source>This file holds a plan.</source>
        <extracomment>app/pages/files/feature.py</extracomment>
        <translation>Este arquivo contém um plano.</translation>
    </message>
    <message>
        <source>This file holds a plant, where a plan is expected.</source>
        <extracomment>solver/plant/format.py</extracomment>
        <translation>Este arquivo contém uma fábrica, mas era esperado um plano.</translation>
    </message>
    <message>
        <source>This has no effect. {reason}</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>Isto não tem efeito. {reason}</translation>
    </message>
    <message>
        <source>This is a folder, where a file is needed.</source>
        <extracomment>db/errors.py</extracomment>
        <translation>Isto é uma pasta, e é preciso um arquivo.</translation>
    </message>
    <message>
        <source>This is another program&apos;s database, not a Lotwright file.</source>
        <extracomment>db/store/file.py</extracomment>
        <translation>Este é o banco de dados de outro programa, não um arquivo do Lotwright.</translation>
    </message>
    <message>
        <source>This is issue {number}, which is kept and cannot be changed.</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>Esta é a emissão {number}, que fica guardada e não pode ser alterada.</translation>
    </message>
    <message>
        <source>This is not a JSON file. Has it been given the wrong ending?</source>
        <extracomment>db/json_files.py</extracomment>
        <translation>Este não é um arquivo JSON. Será que a extensão está errada?</translation>
    </message>
    <message>
        <source>This is not a Lotwright file, or its beginning is damaged.</source>
        <extracomment>db/store/file.py</extracomment>
        <translation>Este não é um arquivo do Lotwright, ou o início dele está danificado.</translation>
    </message>
    <message>
        <source>This is not a {format} file: it must say &quot;format&quot;: &quot;{format}&quot;.</source>
        <extracomment>solver/plant/format.py</extracomment>
        <translation>Este não é um arquivo {format}: ele deve conter &quot;format&quot;: &quot;{format}&quot;.</translation>
    </message>
    <message>
        <source>This is not an Excel workbook that can be read. Save it as .xlsx or CSV.</source>
        <extracomment>db/sheets/workbooks.py</extracomment>
        <translation>Esta não é uma planilha do Excel que se possa ler. Salve-a como .xlsx ou CSV.</translation>
    </message>
    <message>
        <source>This is not part of the manual. Its address has been copied.</source>
        <extracomment>app/pages/help/manual.py</extracomment>
        <translation>Isto não faz parte do manual. O endereço foi copiado.</translation>
    </message>
    <message>
        <source>This line has the planned setup, although it made none of it. May be repeated.</source>
        <extracomment>app/commands/roll.py</extracomment>
        <translation>Esta linha está preparada como no plano, embora nada tenha produzido depois. Pode ser repetido.</translation>
    </message>
    <message>
        <source>This loading keeps every rule.</source>
        <extracomment>app/drawing/molding/pattern_editor.py</extracomment>
        <translation>Esta montagem cumpre todas as regras.</translation>
    </message>
    <message>
        <source>This only chooses what is shown first. Any plant can have any of these.</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Isto só define o que aparece primeiro. Qualquer fábrica pode ter qualquer um destes recursos.</translation>
    </message>
    <message>
        <source>This page has no chart.</source>
        <extracomment>app/pages/printing/images.py</extracomment>
        <translation>Esta página não tem gráfico.</translation>
    </message>
    <message>
        <source>This plan breaks a rule.</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>Este plano descumpre uma regra.</translation>
    </message>
    <message>
        <source>This plan has no costs.</source>
        <extracomment>app/pages/costs/page.py</extracomment>
        <translation>Este plano não tem custos.</translation>
    </message>
    <message>
        <source>This plant plans for most output, where no cost counts, so a safety stock is not defended.</source>
        <extracomment>app/pages/plant/upgrading.py</extracomment>
        <translation>Esta fábrica busca a maior produção, em que nenhum custo conta, por isso o estoque de segurança não é protegido.</translation>
    </message>
    <message>
        <source>This takes the place of what is recorded until {until}.</source>
        <extracomment>app/pages/progress/progress_dialog.py</extracomment>
        <translation>Isto substitui o que está apontado até {until}.</translation>
    </message>
    <message>
        <source>This would replace a file that the command needs. Choose another name.</source>
        <extracomment>app/commands/targets.py</extracomment>
        <translation>Isso substituiria um arquivo de que o comando precisa. Escolha outro nome.</translation>
    </message>
    <message>
        <source>Tick two or more to compare them.</source>
        <extracomment>app/pages/scenarios/compare/page.py</extracomment>
        <translation>Marque dois ou mais para compará-los.</translation>
    </message>
    <message>
        <source>Time</source>
        <extracomment>app/pages/plant/rule_dialog.py</extracomment>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Time (h)</source>
        <extracomment>app/pages/plant/changeovers.py</extracomment>
        <translation>Tempo (h)</translation>
    </message>
    <message>
        <source>Time or cost</source>
        <extracomment>app/pages/plant/changeovers.py</extracomment>
        <translation>Tempo ou custo</translation>
    </message>
    <message>
        <source>Time to search</source>
        <extracomment>app/shell/solving/controls.py</extracomment>
        <translation>Tempo de busca</translation>
    </message>
    <message>
        <source>Times and costs that depend on what ran before.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Tempos e custos que dependem do que rodou antes.</translation>
    </message>
    <message>
        <source>To</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Para</translation>
    </message>
    <message>
        <source>To change to it, where no changeover row says otherwise.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Para trocar para ele, se a tabela de trocas não disser outra coisa.</translation>
    </message>
    <message>
        <source>To make</source>
        <extracomment>app/paper/sections/stock.py</extracomment>
        <translation>A produzir</translation>
    </message>
    <message>
        <source>To put one on, or to take one off.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Para montar ou retirar um molde.</translation>
    </message>
    <message>
        <source>To receive</source>
        <extracomment>app/paper/sections/stock.py</extracomment>
        <translation>A receber</translation>
    </message>
    <message>
        <source>To send</source>
        <extracomment>app/paper/sections/stock.py</extracomment>
        <translation>A enviar</translation>
    </message>
    <message>
        <source>To solve a plant without the window:</source>
        <extracomment>app/commands/window.py</extracomment>
        <translation>Para otimizar uma fábrica sem a janela:</translation>
    </message>
    <message>
        <source>To watch on the floor</source>
        <extracomment>app/paper/sections/overview.py</extracomment>
        <translation>Pontos de atenção no chão de fábrica</translation>
    </message>
    <message>
        <source>To: {setup}</source>
        <extracomment>app/paper/sections/crew.py</extracomment>
        <translation>Para: {setup}</translation>
    </message>
    <message>
        <source>Too few molds are free</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Há poucos moldes livres</translation>
    </message>
    <message>
        <source>Too little for a batch</source>
        <extracomment>solver/analysis/lateness/causes.py</extracomment>
        <translation>Pouco para uma batelada</translation>
    </message>
    <message>
        <source>Too many molds would fit on a face: the limit is {limit}. Are all widths in the same unit?</source>
        <extracomment>solver/plant/extent.py</extracomment>
        <translation>Caberiam moldes demais em uma face: o limite é {limit}. As larguras estão todas na mesma unidade?</translation>
    </message>
    <message>
        <source>Too many runs to name: see the line&apos;s sheet.</source>
        <extracomment>app/paper/sections/strip.py</extracomment>
        <translation>Lotes demais para identificar: veja a folha da linha.</translation>
    </message>
    <message>
        <source>Too short for the grid: {name}, {day} {times}.</source>
        <extracomment>app/paper/sections/grid.py</extracomment>
        <translation>Curto demais para o quadro: {name}, {day} {times}.</translation>
    </message>
    <message>
        <source>Too wide: {used} of {width}</source>
        <extracomment>app/pages/plant/molding/arrangements.py</extracomment>
        <translation>Largo demais: {used} de {width}</translation>
    </message>
    <message>
        <source>Tool</source>
        <extracomment>app/drawing/gantt/coloring.py</extracomment>
        <translation>Ferramenta</translation>
    </message>
    <message>
        <source>Tool store</source>
        <extracomment>app/paper/sections/dies.py</extracomment>
        <translation>Ferramentaria</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <extracomment>app/shell/window.py</extracomment>
        <translation>Barra de ferramentas</translation>
    </message>
    <message>
        <source>Total</source>
        <extracomment>app/pages/plant/demand.py</extracomment>
        <translation>Total</translation>
    </message>
    <message>
        <source>Total cost</source>
        <extracomment>app/paper/workbook.py</extracomment>
        <translation>Custo total</translation>
    </message>
    <message>
        <source>Totals for purchasing</source>
        <extracomment>app/paper/sections/syrup.py</extracomment>
        <translation>Totais para compras</translation>
    </message>
    <message>
        <source>Totals for the week</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
        <translation>Totais da semana</translation>
    </message>
    <message>
        <source>Transfers</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>Transferências</translation>
    </message>
    <message>
        <source>Transfers in the plan</source>
        <extracomment>app/widgets/grid/changes.py</extracomment>
        <translation>Transferências no plano</translation>
    </message>
    <message>
        <source>Transfers on their way, now receipts: {count}.</source>
        <extracomment>solver/analysis/rolling/roll.py</extracomment>
        <translation>Transferências a caminho, que viram recebimentos: {count}.</translation>
    </message>
    <message>
        <source>Transfers: {site}</source>
        <extracomment>app/paper/sections/stock.py</extracomment>
        <translation>Transferências: {site}</translation>
    </message>
    <message>
        <source>Try again</source>
        <extracomment>app/pages/files/session.py</extracomment>
        <translation>Tentar de novo</translation>
    </message>
    <message>
        <source>Try the likely remedies, and rank them by gain.</source>
        <extracomment>app/commands/remedies.py</extracomment>
        <translation>Testa as medidas mais promissoras e as ordena pelo ganho.</translation>
    </message>
    <message>
        <source>Try the remedies</source>
        <extracomment>app/pages/scenarios/remedies.py</extracomment>
        <translation>Testar as medidas</translation>
    </message>
    <message>
        <source>Turn the hard minimums into safety stock? Rows: {count}</source>
        <extracomment>app/pages/plant/upgrading.py</extracomment>
        <translation>Transformar os mínimos rígidos em estoque de segurança? Registros: {count}</translation>
    </message>
    <message>
        <source>Two plants make six items and supply each other.</source>
        <extracomment>db/examples.py</extracomment>
        <translation>Duas fábricas produzem seis itens e abastecem uma à outra.</translation>
    </message>
    <message>
        <source>Type a date, with a time if it needs one, or press Alt+Down for a calendar.</source>
        <extracomment>app/widgets/grid/rows.py</extracomment>
        <translation>Digite uma data, com horário se for preciso, ou pressione Alt+↓ para abrir o calendário.</translation>
    </message>
    <message>
        <source>Type a quantity</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Digitar a quantidade</translation>
    </message>
    <message>
        <source>Type a tank into the table, and it is drawn here.</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>Digite um tanque na tabela, e ele aparece desenhado aqui.</translation>
    </message>
    <message>
        <source>Type the first into the table, and it is drawn here.</source>
        <extracomment>app/pages/plant/inventory.py</extracomment>
        <translation>Digite o primeiro item na tabela, e ele aparece desenhado aqui.</translation>
    </message>
    <message>
        <source>Type to add…</source>
        <extracomment>app/widgets/grid/rows.py</extracomment>
        <translation>Digite para incluir…</translation>
    </message>
    <message>
        <source>Undo</source>
        <extracomment>app/drawing/molding/pattern_dialog.py</extracomment>
        <translation>Desfazer</translation>
    </message>
    <message>
        <source>Undo brings it back.</source>
        <extracomment>app/pages/scenarios/scenarios.py</extracomment>
        <translation>Desfazer o traz de volta.</translation>
    </message>
    <message>
        <source>Undo: {step}</source>
        <extracomment>app/shell/feature.py</extracomment>
        <translation>Desfazer: {step}</translation>
    </message>
    <message>
        <source>Unfreeze</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Descongelar</translation>
    </message>
    <message>
        <source>Unit</source>
        <extracomment>app/pages/schedule/dialogs.py</extracomment>
        <translation>Unidade</translation>
    </message>
    <message>
        <source>Unit cost</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Custo unitário</translation>
    </message>
    <message>
        <source>Units</source>
        <extracomment>app/pages/orders/details.py</extracomment>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Units late</source>
        <extracomment>app/pages/schedule/side_by_side.py</extracomment>
        <translation>Unidades em atraso</translation>
    </message>
    <message>
        <source>Units late, whole plan</source>
        <extracomment>app/paper/sections/overview.py</extracomment>
        <translation>Unidades em atraso, em todo o plano</translation>
    </message>
    <message>
        <source>Units of {product} that {line} makes in an hour. Blank: it cannot make it.</source>
        <extracomment>app/pages/plant/listings.py</extracomment>
        <translation>Unidades de {product} que {line} produz por hora. Em branco: não o fabrica.</translation>
    </message>
    <message>
        <source>Units of {product} wanted in {period}.</source>
        <extracomment>app/pages/plant/demand.py</extracomment>
        <translation>Demanda de {product} em {period}, em unidades.</translation>
    </message>
    <message>
        <source>Units of {product} wanted in {period}. Orders make up {units}; typing here changes the rest.</source>
        <extracomment>app/pages/plant/demand.py</extracomment>
        <translation>Demanda de {product} em {period}, em unidades. Os pedidos somam {units}; o que se digita aqui altera o resto.</translation>
    </message>
    <message>
        <source>Units per hour</source>
        <extracomment>app/pages/plant/listings.py</extracomment>
        <translation>Unidades por hora</translation>
    </message>
    <message>
        <source>Units short</source>
        <extracomment>app/paper/order_words.py</extracomment>
        <translation>Unidades em falta</translation>
    </message>
    <message>
        <source>Units that are there.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation>As unidades que há em estoque.</translation>
    </message>
    <message>
        <source>Units to make</source>
        <extracomment>app/paper/sections/overview.py</extracomment>
        <translation>Unidades a produzir</translation>
    </message>
    <message>
        <source>Units; for a structure, rotations.</source>
        <extracomment>db/sheets/runs.py</extracomment>
        <translation>Unidades; para uma estrutura, rotações.</translation>
    </message>
    <message>
        <source>Unnamed plant</source>
        <extracomment>app/paper/page_frame.py</extracomment>
        <translation>Fábrica sem nome</translation>
    </message>
    <message>
        <source>Unpin</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Desafixar</translation>
    </message>
    <message>
        <source>Up to date</source>
        <extracomment>app/pages/scenarios/listing.py</extracomment>
        <translation>Atualizado</translation>
    </message>
    <message>
        <source>Updating leaves these as they are: {columns}.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation>A atualização deixa como estão: {columns}.</translation>
    </message>
    <message>
        <source>Updating stock changes only the opening stock, and the sheet has none.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation>Atualizar o estoque só altera o estoque inicial, e a planilha não o tem.</translation>
    </message>
    <message>
        <source>Urgent</source>
        <extracomment>app/pages/plant/priorities.py</extracomment>
        <translation>Urgente</translation>
    </message>
    <message>
        <source>Use over the plan; the dashed line is the stock</source>
        <extracomment>app/pages/plant/inventory.py</extracomment>
        <translation>Uso no plano; o tracejado é o estoque</translation>
    </message>
    <message>
        <source>Use the better plan</source>
        <extracomment>app/pages/scenarios/compare/page.py</extracomment>
        <translation>Usar o plano melhor</translation>
    </message>
    <message>
        <source>Use the solver&apos;s</source>
        <extracomment>app/pages/schedule/side_by_side.py</extracomment>
        <translation>Usar o do otimizador</translation>
    </message>
    <message>
        <source>Use the solver&apos;s plan</source>
        <extracomment>app/pages/schedule/by_hand.py</extracomment>
        <translation>Usar o plano do otimizador</translation>
    </message>
    <message>
        <source>Usual weeks</source>
        <extracomment>app/pages/plant/working_time.py</extracomment>
        <translation>Semanas típicas</translation>
    </message>
    <message>
        <source>Varies one quantity over a range, and solves for each value.</source>
        <extracomment>app/pages/scenarios/sweep.py</extracomment>
        <translation>Varia uma grandeza dentro de uma faixa e otimiza para cada valor.</translation>
    </message>
    <message>
        <source>Vary</source>
        <extracomment>app/pages/scenarios/sweep.py</extracomment>
        <translation>Variar</translation>
    </message>
    <message>
        <source>Vary one quantity, and solve for each value.</source>
        <extracomment>app/commands/sweep.py</extracomment>
        <translation>Varia uma grandeza e otimiza para cada valor.</translation>
    </message>
    <message>
        <source>Waiting</source>
        <extracomment>app/pages/scenarios/listing.py</extracomment>
        <translation>Na fila</translation>
    </message>
    <message>
        <source>Waits</source>
        <extracomment>app/paper/workbook.py</extracomment>
        <translation>Esperas</translation>
    </message>
    <message>
        <source>Waits for a run that is held to its time</source>
        <extracomment>solver/plan/waits.py</extracomment>
        <translation>Espera um lote com horário fixado</translation>
    </message>
    <message>
        <source>Waits for mold {name}, which another line has</source>
        <extracomment>solver/plan/waits.py</extracomment>
        <translation>Espera o molde {name}, que está em outra linha</translation>
    </message>
    <message>
        <source>Waits for room in the store at {name}</source>
        <extracomment>solver/plan/waits.py</extracomment>
        <translation>Espera espaço no estoque de {name}</translation>
    </message>
    <message>
        <source>Waits for syrup from {name}</source>
        <extracomment>solver/plan/waits.py</extracomment>
        <translation>Espera xarope de {name}</translation>
    </message>
    <message>
        <source>Waits for the setup crew</source>
        <extracomment>solver/plan/waits.py</extracomment>
        <translation>Espera a equipe de setup</translation>
    </message>
    <message>
        <source>Waits for the setup crew&apos;s shift</source>
        <extracomment>solver/plan/waits.py</extracomment>
        <translation>Espera o turno da equipe de setup</translation>
    </message>
    <message>
        <source>Waits for {name}, which another line has</source>
        <extracomment>solver/plan/waits.py</extracomment>
        <translation>Espera {name}, que está em outra linha</translation>
    </message>
    <message>
        <source>Warning</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Warning: the plant cannot be solved until these are mended.</source>
        <extracomment>app/commands/convert.py</extracomment>
        <translation>Aviso: não é possível otimizar enquanto estes problemas não forem corrigidos.</translation>
    </message>
    <message>
        <source>Warning: {line} has too many changeovers to list, so the model undercounts them.</source>
        <extracomment>app/commands/export_mip.py</extracomment>
        <translation>Aviso: {line} tem trocas demais para listar, por isso o modelo as subestima.</translation>
    </message>
    <message>
        <source>Warnings</source>
        <extracomment>app/commands/check.py</extracomment>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Was</source>
        <extracomment>app/pages/scenarios/compare/tables.py</extracomment>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Was covered</source>
        <extracomment>app/paper/repair_words.py</extracomment>
        <translation>Era atendido em</translation>
    </message>
    <message>
        <source>Ways to divide a conveyor into lanes, each exactly as wide as a mold.</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>Formas de dividir uma esteira em pistas, cada uma com a largura exata de um molde.</translation>
    </message>
    <message>
        <source>Ways to divide a conveyor into lanes.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Formas de dividir uma esteira em pistas.</translation>
    </message>
    <message>
        <source>Week of {date}, issue {number}</source>
        <extracomment>db/issues.py</extracomment>
        <translation>Semana de {date}, emissão {number}</translation>
    </message>
    <message>
        <source>Week {number} is outside the horizon, which runs from {first} to {last} and ends with week {count}.</source>
        <extracomment>solver/analysis/weeks.py</extracomment>
        <translation>A semana {number} está fora do horizonte, que vai de {first} a {last} e termina na semana {count}.</translation>
    </message>
    <message>
        <source>Week {number}: {first} to {last}</source>
        <extracomment>solver/analysis/weeks.py</extracomment>
        <translation>Semana {number}: {first} a {last}</translation>
    </message>
    <message>
        <source>Week {week} has no issue {number}.</source>
        <extracomment>app/paper/edition.py</extracomment>
        <translation>A semana {week} não tem a emissão {number}.</translation>
    </message>
    <message>
        <source>Weeks</source>
        <extracomment>app/widgets/fields.py</extracomment>
        <translation>Semanas</translation>
    </message>
    <message>
        <source>What a column&apos;s figures are in, such as hours=min.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>A unidade dos números de uma coluna, como hours=min.</translation>
    </message>
    <message>
        <source>What a good plan is, and how far ahead to plan.</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>O que é um bom plano e até quando planejar.</translation>
    </message>
    <message>
        <source>What a heading stands for; nothing after = leaves it out. #3 is the third column.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>O que um cabeçalho significa; sem nada depois de =, a coluna é ignorada. #3 é a terceira coluna.</translation>
    </message>
    <message>
        <source>What a site&apos;s setup crew and syrup room can do in a period.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O que a equipe de setup e a xaroparia de um local conseguem fazer em um período.</translation>
    </message>
    <message>
        <source>What a status means: open, closed or cancelled.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>O que uma situação significa: open, closed ou cancelled.</translation>
    </message>
    <message>
        <source>What arrives.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Quanto chega.</translation>
    </message>
    <message>
        <source>What becomes of a column of delivered quantities.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>O que fazer com uma coluna de quantidades entregues.</translation>
    </message>
    <message>
        <source>What becomes of orders due before the horizon that the sheet does not list.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation>O que fazer com os pedidos de prazo anterior ao horizonte que não constam da planilha.</translation>
    </message>
    <message>
        <source>What changed</source>
        <extracomment>app/pages/scenarios/compare/tables.py</extracomment>
        <translation>O que mudou</translation>
    </message>
    <message>
        <source>What changes</source>
        <extracomment>app/pages/importing/refreshing.py</extracomment>
        <translation>O que muda</translation>
    </message>
    <message>
        <source>What changes. Give it again for several changes at once.</source>
        <extracomment>app/commands/what_if.py</extracomment>
        <translation>O que muda. Repita para fazer várias alterações de uma vez.</translation>
    </message>
    <message>
        <source>What dues such as 02/2027 are.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>O que são prazos como 02/2027.</translation>
    </message>
    <message>
        <source>What each product line can make, and how fast.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O que cada linha de um produto por vez pode fabricar, e a que velocidade.</translation>
    </message>
    <message>
        <source>What each run made.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation>O que cada lote produziu.</translation>
    </message>
    <message>
        <source>What if, in “{name}”</source>
        <extracomment>app/pages/scenarios/what_if_dialog.py</extracomment>
        <translation>Simulação em “{name}”</translation>
    </message>
    <message>
        <source>What if…</source>
        <extracomment>app/pages/scenarios/compare/page.py</extracomment>
        <translation>E se…</translation>
    </message>
    <message>
        <source>What is still to come of a month that began before the horizon.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>O que ainda está por vir de um mês que começou antes do horizonte.</translation>
    </message>
    <message>
        <source>What is varied. Leave out its quantity.</source>
        <extracomment>app/commands/sweep.py</extracomment>
        <translation>O que varia. Omita a quantidade.</translation>
    </message>
    <message>
        <source>What is wanted, and when: as a total for each period, or order by order.</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>O que entregar e quando: em totais por período ou pedido a pedido.</translation>
    </message>
    <message>
        <source>What it does to the plan</source>
        <extracomment>app/commands/refresh.py</extracomment>
        <translation>O efeito no plano</translation>
    </message>
    <message>
        <source>What it is counted in, such as cases. A label.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Em que é contado, como caixas. Só informativo.</translation>
    </message>
    <message>
        <source>What it is for, and who asked</source>
        <extracomment>app/pages/scenarios/naming.py</extracomment>
        <translation>Para que serve e quem pediu</translation>
    </message>
    <message>
        <source>What it makes in that time.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O que ela produz nesse tempo.</translation>
    </message>
    <message>
        <source>What it takes to go from one product to the next.</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>O tempo e o custo de passar de um produto para o seguinte.</translation>
    </message>
    <message>
        <source>What it takes to rearrange one conveyor.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O tempo e o custo de mudar o arranjo de uma esteira.</translation>
    </message>
    <message>
        <source>What kind of plant is it?</source>
        <extracomment>app/pages/files/new_plant.py</extracomment>
        <translation>Que tipo de fábrica é?</translation>
    </message>
    <message>
        <source>What lines really made: line, product, start, made, scrap.</source>
        <extracomment>app/commands/roll.py</extracomment>
        <translation>O que as linhas realmente produziram: linha, produto, início, produzido, refugo.</translation>
    </message>
    <message>
        <source>What must be delivered.</source>
        <extracomment>app/commands/promise.py</extracomment>
        <translation>O que deve ser entregue.</translation>
    </message>
    <message>
        <source>What the figures of a matrix are, such as cost.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>O que são os números de uma tabela cruzada, como cost.</translation>
    </message>
    <message>
        <source>What the names down the side of a matrix are.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>O que são os nomes na lateral de uma matriz.</translation>
    </message>
    <message>
        <source>What the plant makes, and what it costs to hold or to be late.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>O que a fábrica produz e quanto custa estocar ou atrasar.</translation>
    </message>
    <message>
        <source>What to write</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation>O que escrever</translation>
    </message>
    <message>
        <source>What was made</source>
        <extracomment>app/pages/progress/progress_dialog.py</extracomment>
        <translation>O que foi produzido</translation>
    </message>
    <message>
        <source>What would &amp;help most</source>
        <extracomment>app/pages/scenarios/feature.py</extracomment>
        <translation>O que mais &amp;ajudaria</translation>
    </message>
    <message>
        <source>What would help most</source>
        <extracomment>app/pages/scenarios/page.py</extracomment>
        <translation>O que mais ajudaria</translation>
    </message>
    <message>
        <source>When it can work again.</source>
        <extracomment>app/commands/breakdown.py</extracomment>
        <translation>Quando ela pode voltar a trabalhar.</translation>
    </message>
    <message>
        <source>When it stopped, as in 2027-01-05T14:00. Nothing before then changes.</source>
        <extracomment>app/commands/breakdown.py</extracomment>
        <translation>Quando parou, como em 2027-01-05T14:00. Nada muda antes disso.</translation>
    </message>
    <message>
        <source>When the lines work. With no shifts, they work all the time.</source>
        <extracomment>app/pages/plant/feature.py</extracomment>
        <translation>Quando as linhas trabalham. Sem turnos, elas trabalham o tempo todo.</translation>
    </message>
    <message>
        <source>Where it arrives.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Onde chega.</translation>
    </message>
    <message>
        <source>Where it is held.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation>Onde fica estocado.</translation>
    </message>
    <message>
        <source>Where it is wanted.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Onde é demandado.</translation>
    </message>
    <message>
        <source>Where it is wanted. Default: where that product is wanted most.</source>
        <extracomment>app/commands/promise.py</extracomment>
        <translation>Onde é demandado. Padrão: onde esse produto tem mais demanda.</translation>
    </message>
    <message>
        <source>Where it stands.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Onde fica.</translation>
    </message>
    <message>
        <source>Where several rules apply</source>
        <extracomment>app/pages/plant/rule_dialog.py</extracomment>
        <translation>Quando valem várias regras</translation>
    </message>
    <message>
        <source>Where syrup is mixed.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Onde o xarope é preparado.</translation>
    </message>
    <message>
        <source>Where the new plan goes.</source>
        <extracomment>app/commands/replanning.py</extracomment>
        <translation>Onde gravar o novo plano.</translation>
    </message>
    <message>
        <source>Where the new plant goes. A .lotwright file takes the plan as well.</source>
        <extracomment>app/commands/replanning.py</extracomment>
        <translation>Onde gravar a nova fábrica. Um arquivo .lotwright recebe também o plano.</translation>
    </message>
    <message>
        <source>Where the period before it ends.</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Quando termina o período anterior.</translation>
    </message>
    <message>
        <source>Where to write the plant. It may be PLANT.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation>Onde gravar a fábrica. Pode ser PLANT.</translation>
    </message>
    <message>
        <source>Which chart?</source>
        <extracomment>app/pages/printing/images.py</extracomment>
        <translation>Qual gráfico?</translation>
    </message>
    <message>
        <source>Whole horizon (Home)</source>
        <extracomment>app/pages/schedule/page.py</extracomment>
        <translation>Horizonte inteiro (Home)</translation>
    </message>
    <message>
        <source>Whole numbers: 1; 2; 3</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation>Números inteiros: 1; 2; 3</translation>
    </message>
    <message>
        <source>Why</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation>Por quê</translation>
    </message>
    <message>
        <source>Width</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>Largura</translation>
    </message>
    <message>
        <source>With --update, late orders stay as long as the sheet lists them. Leave out --late-orders.</source>
        <extracomment>app/commands/importing.py</extracomment>
        <translation>Com --update, os pedidos atrasados ficam enquanto a planilha os listar. Retire --late-orders.</translation>
    </message>
    <message>
        <source>With a decimal comma, 1.200 is 1200.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>Com vírgula decimal, 1.200 é 1200.</translation>
    </message>
    <message>
        <source>With both days and weeks, say above how many days a holding or late cost is for.</source>
        <extracomment>app/pages/plant/basics.py</extracomment>
        <translation>Com dias e semanas juntos, informe acima a quantos dias se referem os custos de estocagem e de atraso.</translation>
    </message>
    <message>
        <source>With no time: as early that day as the line is ready.</source>
        <extracomment>db/sheets/runs.py</extracomment>
        <translation>Sem horário: assim que a linha estiver pronta nesse dia.</translation>
    </message>
    <message>
        <source>Within {percent}% of the best possible</source>
        <extracomment>app/shell/status/worth.py</extracomment>
        <translation>A até {percent}% do melhor possível</translation>
    </message>
    <message>
        <source>Without changeovers</source>
        <extracomment>app/pages/plant/demand.py</extracomment>
        <translation>Sem as trocas</translation>
    </message>
    <message>
        <source>Workbooks (*.xlsx)</source>
        <extracomment>app/pages/printing/feature.py</extracomment>
        <translation>Planilhas (*.xlsx)</translation>
    </message>
    <message>
        <source>Working</source>
        <extracomment>app/pages/plant/working_time.py</extracomment>
        <translation>Em turno</translation>
    </message>
    <message>
        <source>Working time added once, such as one Saturday.</source>
        <extracomment>solver/analysis/changes/working_time.py</extracomment>
        <translation>Tempo de trabalho acrescentado uma vez, como um sábado.</translation>
    </message>
    <message>
        <source>Worse</source>
        <extracomment>app/pages/scenarios/compare/tables.py</extracomment>
        <translation>Pior</translation>
    </message>
    <message>
        <source>Write a note</source>
        <extracomment>app/pages/schedule/actions.py</extracomment>
        <translation>Escrever uma observação</translation>
    </message>
    <message>
        <source>Write a week&apos;s plan as a PDF, or the whole plan as a workbook.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>Grava o plano de uma semana em PDF, ou o plano inteiro em planilha.</translation>
    </message>
    <message>
        <source>Write a whole plant in another format.</source>
        <extracomment>app/commands/convert.py</extracomment>
        <translation>Grava uma fábrica inteira em outro formato.</translation>
    </message>
    <message>
        <source>Write the plan here, and not into the .lotwright file.</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation>Grava o plano aqui, e não no arquivo .lotwright.</translation>
    </message>
    <message>
        <source>Write the plant&apos;s mixed-integer model, for another solver.</source>
        <extracomment>app/commands/export_mip.py</extracomment>
        <translation>Grava o modelo inteiro misto da fábrica, para outro otimizador.</translation>
    </message>
    <message>
        <source>Write the result as a workbook or a CSV file too.</source>
        <extracomment>app/commands/questions.py</extracomment>
        <translation>Grava o resultado também em uma planilha ou em um arquivo CSV.</translation>
    </message>
    <message>
        <source>Write them to a workbook or a CSV file as well.</source>
        <extracomment>app/commands/orders.py</extracomment>
        <translation>Grava-os também em uma planilha ou em um arquivo CSV.</translation>
    </message>
    <message>
        <source>Writing the sheets…</source>
        <extracomment>app/pages/importing/exporting.py</extracomment>
        <translation>Gravando as planilhas…</translation>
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
        <translation>{file} foi gravado: {columns} variáveis, das quais {integers} inteiras.</translation>
    </message>
    <message>
        <source>W{number}</source>
        <extracomment>solver/plant/horizon.py</extracomment>
        <translation>S{number}</translation>
    </message>
    <message>
        <source>Year first</source>
        <extracomment>db/sheets/conventions.py</extracomment>
        <translation>Ano primeiro</translation>
    </message>
    <message>
        <source>Yes</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation>Sim</translation>
    </message>
    <message>
        <source>Yes or no</source>
        <extracomment>db/sheets/guide.py</extracomment>
        <translation>Sim ou não</translation>
    </message>
    <message>
        <source>You are not allowed to read it, or another program has it open.</source>
        <extracomment>db/errors.py</extracomment>
        <translation>Você não tem permissão para lê-lo, ou ele está aberto em outro programa.</translation>
    </message>
    <message>
        <source>You are now working in “{name}”.</source>
        <extracomment>app/pages/scenarios/scenarios.py</extracomment>
        <translation>Agora você está trabalhando em “{name}”.</translation>
    </message>
    <message>
        <source>You can read it and try things, but only a copy can be saved until they close it.</source>
        <extracomment>app/pages/files/session.py</extracomment>
        <translation>Você pode ler e fazer testes, mas só poderá salvar uma cópia até que a outra pessoa feche o arquivo.</translation>
    </message>
    <message>
        <source>Your plan beside the solver&apos;s</source>
        <extracomment>app/pages/schedule/side_by_side.py</extracomment>
        <translation>Seu plano ao lado do plano do otimizador</translation>
    </message>
    <message>
        <source>Your plant</source>
        <extracomment>app/pages/files/welcome.py</extracomment>
        <translation>Sua fábrica</translation>
    </message>
    <message>
        <source>Your work is still here, and a copy of it is safe on this computer.</source>
        <extracomment>app/pages/files/safety_net.py</extracomment>
        <translation>Seu trabalho continua aqui, e há uma cópia dele guardada neste computador.</translation>
    </message>
    <message>
        <source>Your work is still here. Save it now.</source>
        <extracomment>app/pages/files/safety_net.py</extracomment>
        <translation>Seu trabalho continua aqui. Salve-o agora.</translation>
    </message>
    <message>
        <source>Your work was kept as it stood on {moment}.</source>
        <extracomment>app/pages/files/recovery.py</extracomment>
        <translation>Seu trabalho foi guardado como estava em {moment}.</translation>
    </message>
    <message>
        <source>Zoom in (+)</source>
        <extracomment>app/pages/schedule/page.py</extracomment>
        <translation>Ampliar (+)</translation>
    </message>
    <message>
        <source>Zoom out (−)</source>
        <extracomment>app/pages/schedule/page.py</extracomment>
        <translation>Reduzir (−)</translation>
    </message>
    <message>
        <source>arrives in {period}</source>
        <extracomment>app/drawing/gantt/loads.py</extracomment>
        <translation>chega em {period}</translation>
    </message>
    <message>
        <source>bare</source>
        <extracomment>app/drawing/molding/pattern_drawing.py</extracomment>
        <translation>sem moldes</translation>
    </message>
    <message>
        <source>bare machine</source>
        <extracomment>app/paper/sections/molds.py</extracomment>
        <translation>máquina sem moldes</translation>
    </message>
    <message>
        <source>changeovers take {hours} less</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>as trocas levam {hours} a menos</translation>
    </message>
    <message>
        <source>changeovers take {hours} longer</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>as trocas levam {hours} a mais</translation>
    </message>
    <message>
        <source>column {name}</source>
        <extracomment>solver/plant/problems.py</extracomment>
        <translation>coluna {name}</translation>
    </message>
    <message>
        <source>commands</source>
        <extracomment>app/cli.py</extracomment>
        <translation>comandos</translation>
    </message>
    <message>
        <source>continues »</source>
        <extracomment>app/paper/task_words.py</extracomment>
        <translation>continua »</translation>
    </message>
    <message>
        <source>days</source>
        <extracomment>app/pages/plant/basics.py</extracomment>
        <translation>dias</translation>
    </message>
    <message>
        <source>en or pt_BR. Default: the system&apos;s language.</source>
        <extracomment>app/commands/printing.py</extracomment>
        <translation>en ou pt_BR. Padrão: o idioma do sistema.</translation>
    </message>
    <message>
        <source>every rule is kept</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>todas as regras são cumpridas</translation>
    </message>
    <message>
        <source>for a sheet that can be read two ways</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>para uma planilha que pode ser lida de duas formas</translation>
    </message>
    <message>
        <source>from {before} to {after}</source>
        <extracomment>app/paper/sections/molds.py</extracomment>
        <translation>de {before} para {after}</translation>
    </message>
    <message>
        <source>h</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>h</translation>
    </message>
    <message>
        <source>holding stock {amount}</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>estocagem {amount}</translation>
    </message>
    <message>
        <source>less of {product} is late in {period}</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>diminui o atraso de {product} em {period}</translation>
    </message>
    <message>
        <source>litres</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>litros</translation>
    </message>
    <message>
        <source>min. {litres}</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>mín. {litres}</translation>
    </message>
    <message>
        <source>money</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>valor</translation>
    </message>
    <message>
        <source>money per unit</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>valor por unidade</translation>
    </message>
    <message>
        <source>money per unit and period</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>valor por unidade e período</translation>
    </message>
    <message>
        <source>more of {product} is late in {period}</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>aumenta o atraso de {product} em {period}</translation>
    </message>
    <message>
        <source>never arrives</source>
        <extracomment>app/drawing/gantt/loads.py</extracomment>
        <translation>não chega</translation>
    </message>
    <message>
        <source>none</source>
        <extracomment>solver/analysis/changeover_tasks.py</extracomment>
        <translation>nenhum</translation>
    </message>
    <message>
        <source>of {count}</source>
        <extracomment>app/pages/printing/dialog.py</extracomment>
        <translation>de {count}</translation>
    </message>
    <message>
        <source>one changeover fewer</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>uma troca a menos</translation>
    </message>
    <message>
        <source>one more changeover</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>uma troca a mais</translation>
    </message>
    <message>
        <source>one rule is broken</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>uma regra é descumprida</translation>
    </message>
    <message>
        <source>per hour</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>por hora</translation>
    </message>
    <message>
        <source>periods</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>períodos</translation>
    </message>
    <message>
        <source>production {amount}</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>produção {amount}</translation>
    </message>
    <message>
        <source>row {number}</source>
        <extracomment>app/shell/status/findings.py</extracomment>
        <translation>linha {number}</translation>
    </message>
    <message>
        <source>sales {amount}</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>vendas {amount}</translation>
    </message>
    <message>
        <source>transfers {amount}</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>transferências {amount}</translation>
    </message>
    <message>
        <source>units</source>
        <extracomment>app/pages/schedule/dialogs.py</extracomment>
        <translation>unidades</translation>
    </message>
    <message>
        <source>units per hour</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>unidades por hora</translation>
    </message>
    <message>
        <source>width</source>
        <extracomment>solver/plant/tables.py</extracomment>
        <translation>largura</translation>
    </message>
    <message>
        <source>{all}, while none is ticked</source>
        <extracomment>app/pages/scenarios/fields.py</extracomment>
        <translation>{all}, se nada for marcado</translation>
    </message>
    <message>
        <source>{behind} of {count} orders behind</source>
        <extracomment>app/paper/order_words.py</extracomment>
        <translation>Pedidos atrasados: {behind} de {count}</translation>
    </message>
    <message>
        <source>{change} instead of {count}</source>
        <extracomment>solver/analysis/changes/crews.py</extracomment>
        <translation>{change} em vez de {count}</translation>
    </message>
    <message>
        <source>{conveyor}: put on {molds}</source>
        <extracomment>app/pages/schedule/run_text.py</extracomment>
        <translation>{conveyor}: montar {molds}</translation>
    </message>
    <message>
        <source>{conveyor}: rearrange from {before} to {after}</source>
        <extracomment>app/pages/schedule/run_text.py</extracomment>
        <translation>{conveyor}: mudar o arranjo de {before} para {after}</translation>
    </message>
    <message>
        <source>{conveyor}: take off {molds}</source>
        <extracomment>app/pages/schedule/run_text.py</extracomment>
        <translation>{conveyor}: retirar {molds}</translation>
    </message>
    <message>
        <source>{conveyor}: {arrangement}</source>
        <extracomment>app/drawing/molding/pattern_drawing.py</extracomment>
        <translation>{conveyor}: {arrangement}</translation>
    </message>
    <message>
        <source>{counts} is not an approved structure.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>{counts} não é uma estrutura aprovada.</translation>
    </message>
    <message>
        <source>{count} fewer changeovers</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>{count} trocas a menos</translation>
    </message>
    <message>
        <source>{count} in store</source>
        <extracomment>app/pages/plant/inventory.py</extracomment>
        <translation>{count} na ferramentaria</translation>
    </message>
    <message>
        <source>{count} more changeovers</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>{count} trocas a mais</translation>
    </message>
    <message>
        <source>{count} on {line}</source>
        <extracomment>app/pages/plant/inventory.py</extracomment>
        <translation>{count} em {line}</translation>
    </message>
    <message>
        <source>{count} pinned runs would have to give way, starting with {setup} on {line} from {start}.</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation>{count} lotes fixados teriam de ceder o lugar, a começar por {setup} em {line}, a partir de {start}.</translation>
    </message>
    <message>
        <source>{count} products are later</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>{count} produtos atrasam mais</translation>
    </message>
    <message>
        <source>{count} products are less late</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>{count} produtos atrasam menos</translation>
    </message>
    <message>
        <source>{count} rotations</source>
        <extracomment>app/pages/schedule/drag.py</extracomment>
        <translation>{count} rotações</translation>
    </message>
    <message>
        <source>{count} rows have no effect. {reason}</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>{count} registros não têm efeito. {reason}</translation>
    </message>
    <message>
        <source>{count} rules are broken</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>{count} regras são descumpridas</translation>
    </message>
    <message>
        <source>{count} runs</source>
        <extracomment>app/pages/schedule/details.py</extracomment>
        <translation>{count} lotes</translation>
    </message>
    <message>
        <source>{count} units</source>
        <extracomment>app/pages/schedule/drag.py</extracomment>
        <translation>{count} unidades</translation>
    </message>
    <message>
        <source>{days} days</source>
        <extracomment>app/paper/order_words.py</extracomment>
        <translation>{days} dias</translation>
    </message>
    <message>
        <source>{days} days now</source>
        <extracomment>app/pages/plant/stock.py</extracomment>
        <translation>{days} dias agora</translation>
    </message>
    <message>
        <source>{day}, overtime {times}</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
        <translation>{day}, hora extra {times}</translation>
    </message>
    <message>
        <source>{day}, shift {times}</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
        <translation>{day}, turno {times}</translation>
    </message>
    <message>
        <source>{effect}. One pin was let go.</source>
        <extracomment>app/pages/schedule/editor.py</extracomment>
        <translation>{effect}. Uma fixação foi liberada.</translation>
    </message>
    <message>
        <source>{effect}. {count} pins were let go.</source>
        <extracomment>app/pages/schedule/editor.py</extracomment>
        <translation>{effect}. {count} fixações foram liberadas.</translation>
    </message>
    <message>
        <source>{hours} h</source>
        <extracomment>app/paper/task_words.py</extracomment>
        <translation>{hours} h</translation>
    </message>
    <message>
        <source>{hours} h {minutes} min</source>
        <extracomment>app/paper/task_words.py</extracomment>
        <translation>{hours} h {minutes} min</translation>
    </message>
    <message>
        <source>{hours} in all</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
        <translation>{hours} no total</translation>
    </message>
    <message>
        <source>{hours} of working time</source>
        <extracomment>app/pages/schedule/details.py</extracomment>
        <translation>{hours} de trabalho</translation>
    </message>
    <message>
        <source>{hours} on {line}</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation>{hours} em {line}</translation>
    </message>
    <message>
        <source>{hours}, beginning {start}</source>
        <extracomment>app/pages/schedule/run_text.py</extracomment>
        <translation>{hours}, a partir de {start}</translation>
    </message>
    <message>
        <source>{hours}; {count} more of no time</source>
        <extracomment>app/shell/status/worth.py</extracomment>
        <translation>{hours}; mais {count} sem parada</translation>
    </message>
    <message>
        <source>{items} and {count} more</source>
        <extracomment>db/sheets/body.py</extracomment>
        <translation>{items} e mais {count}</translation>
    </message>
    <message>
        <source>{key}= is missing. Write: --change {usage}</source>
        <extracomment>app/commands/spelling.py</extracomment>
        <translation>Falta {key}=. Escreva: --change {usage}</translation>
    </message>
    <message>
        <source>{key}= needs a value.</source>
        <extracomment>app/commands/spelling.py</extracomment>
        <translation>{key}= precisa de um valor.</translation>
    </message>
    <message>
        <source>{label} ({unit})</source>
        <extracomment>app/widgets/grid/rows.py</extracomment>
        <translation>{label} ({unit})</translation>
    </message>
    <message>
        <source>{late} of {units} units late</source>
        <extracomment>app/shell/status/worth.py</extracomment>
        <translation>{late} de {units} unidades em atraso</translation>
    </message>
    <message>
        <source>{lines} are full until {end}: they have {free} free, and {units} units take {needed}.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation>{lines} não têm folga até {end}: o tempo livre é de {free}, e {units} unidades levam {needed}.</translation>
    </message>
    <message>
        <source>{lines} is full until {end}: it has {free} free, and {units} units take {needed}.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation>{lines} não tem folga até {end}: o tempo livre é de {free}, e {units} unidades levam {needed}.</translation>
    </message>
    <message>
        <source>{line} can make nothing: it has no rates.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>{line} não produz nada: não há velocidades cadastradas.</translation>
    </message>
    <message>
        <source>{line} can make nothing: no product has a mold that it takes.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>{line} não produz nada: nenhum produto tem um molde que ela aceite.</translation>
    </message>
    <message>
        <source>{line} cannot be loaded with these molds.</source>
        <extracomment>db/sheets/patterns.py</extracomment>
        <translation>Não há como montar {line} com estes moldes.</translation>
    </message>
    <message>
        <source>{line} cannot make {product}.</source>
        <extracomment>db/sheets/actuals.py</extracomment>
        <translation>{line} não fabrica {product}.</translation>
    </message>
    <message>
        <source>{line} cannot make {setup}.</source>
        <extracomment>solver/plan/edits/moving.py</extracomment>
        <translation>{line} não fabrica {setup}.</translation>
    </message>
    <message>
        <source>{line} cannot run {counts} with these molds and arrangements.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>{line} não pode rodar {counts} com estes moldes e arranjos.</translation>
    </message>
    <message>
        <source>{line} does not take mold {mold}.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>{line} não aceita o molde {mold}.</translation>
    </message>
    <message>
        <source>{line} has no conveyors, so it can make nothing.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>{line} não tem esteiras, por isso não produz nada.</translation>
    </message>
    <message>
        <source>{line} has no working time in the horizon.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>{line} não tem tempo de trabalho no horizonte.</translation>
    </message>
    <message>
        <source>{line} has the time to make it, but that would break a limit. {fault}</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation>{line} tem tempo para produzi-lo, mas isso violaria um limite. {fault}</translation>
    </message>
    <message>
        <source>{line} has time for it, but the smallest pattern found there with {product} takes {needed} of the {owned} molds {mold}, and other lines hold {held}.</source>
        <extracomment>solver/analysis/lateness/reasons.py</extracomment>
        <translation>{line} tem tempo, mas o menor padrão de moldagem encontrado ali com {product} usa {needed} dos {owned} moldes {mold}, e outras linhas estão com {held}.</translation>
    </message>
    <message>
        <source>{line} has {used} changeovers in {period}; the limit is {most}.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation>{line} tem {used} trocas em {period}; o limite é {most}.</translation>
    </message>
    <message>
        <source>{line} is down from {start} until {end}</source>
        <extracomment>app/pages/progress/breakdown_dialog.py</extracomment>
        <translation>Parada de {line}, de {start} até {end}</translation>
    </message>
    <message>
        <source>{line} is taken until {end}: {reason}.</source>
        <extracomment>solver/analysis/rolling/handover.py</extracomment>
        <translation>{line} só fica livre em {end}: {reason}.</translation>
    </message>
    <message>
        <source>{line} made none of {planned}, so it starts with {setup}.</source>
        <extracomment>solver/analysis/rolling/handover.py</extracomment>
        <translation>{line} não produziu nada de {planned}, por isso começa com {setup}.</translation>
    </message>
    <message>
        <source>{line} stands still for {hours} before {end}, waiting for syrup from {names}.</source>
        <extracomment>solver/analysis/lateness/on_the_clock.py</extracomment>
        <translation>{line} fica parada por {hours} antes de {end}, esperando xarope de {names}.</translation>
    </message>
    <message>
        <source>{line} stands still for {hours} before {end}, while another line has mold {names}.</source>
        <extracomment>solver/analysis/lateness/on_the_clock.py</extracomment>
        <translation>{line} fica parada por {hours} antes de {end}, enquanto outra linha está com o molde {names}.</translation>
    </message>
    <message>
        <source>{line} stands still for {hours} before {end}, while another line has {names}.</source>
        <extracomment>solver/analysis/lateness/on_the_clock.py</extracomment>
        <translation>{line} fica parada por {hours} antes de {end}, enquanto outra linha está com {names}.</translation>
    </message>
    <message>
        <source>{line} stands still for {hours} before {end}, while the setup crew is away or busy.</source>
        <extracomment>solver/analysis/lateness/on_the_clock.py</extracomment>
        <translation>{line} fica parada por {hours} antes de {end}, enquanto a equipe de troca está ausente ou ocupada.</translation>
    </message>
    <message>
        <source>{line} was changed over as planned, although it then made nothing</source>
        <extracomment>app/pages/progress/setups.py</extracomment>
        <translation>A troca em {line} foi feita como planejado, embora nada tenha sido produzido depois</translation>
    </message>
    <message>
        <source>{line} works {used} h in {period}; the limit is {most} h.</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation>{line} trabalha {used} h em {period}; o limite é {most} h.</translation>
    </message>
    <message>
        <source>{line}, free from {moment}</source>
        <extracomment>app/paper/sections/dies.py</extracomment>
        <translation>{line}, livre a partir de {moment}</translation>
    </message>
    <message>
        <source>{line}, {product}: {good} good pieces and {scrap} of scrap, where the plan has {planned}.</source>
        <extracomment>solver/analysis/progress/records.py</extracomment>
        <translation>{line}, {product}: {good} peças boas e {scrap} de refugo, e o plano prevê {planned}.</translation>
    </message>
    <message>
        <source>{line}, {setup} from {start}: {fault}</source>
        <extracomment>solver/plan/timeline.py</extracomment>
        <translation>{line}, {setup} a partir de {start}: {fault}</translation>
    </message>
    <message>
        <source>{line}, {start} to {end}</source>
        <extracomment>app/paper/repair_words.py</extracomment>
        <translation>{line}, {start} a {end}</translation>
    </message>
    <message>
        <source>{line}: half-hour grid</source>
        <extracomment>app/paper/sections/grid.py</extracomment>
        <translation>{line}: quadro de meia em meia hora</translation>
    </message>
    <message>
        <source>{line}: mold change</source>
        <extracomment>app/paper/sections/molds.py</extracomment>
        <translation>{line}: troca de moldes</translation>
    </message>
    <message>
        <source>{line}: {product}, {litres} L</source>
        <extracomment>app/paper/sections/syrup.py</extracomment>
        <translation>{line}: {product}, {litres} L</translation>
    </message>
    <message>
        <source>{litres} L</source>
        <extracomment>app/drawing/gantt/layout.py</extracomment>
        <translation>{litres} L</translation>
    </message>
    <message>
        <source>{litres} a unit</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>{litres} por unidade</translation>
    </message>
    <message>
        <source>{minutes} min</source>
        <extracomment>app/paper/task_words.py</extracomment>
        <translation>{minutes} min</translation>
    </message>
    <message>
        <source>{mold}: {width} wide, {free} free</source>
        <extracomment>app/drawing/molding/pattern_editor.py</extracomment>
        <translation>{mold}: largura {width}, livres: {free}</translation>
    </message>
    <message>
        <source>{most} is less than the minimum, {least}.</source>
        <extracomment>solver/plant/consistency.py</extracomment>
        <translation>{most} é menor que o mínimo, {least}.</translation>
    </message>
    <message>
        <source>{most} is less than the quantity, {least}.</source>
        <extracomment>solver/plant/consistency.py</extracomment>
        <translation>{most} é menor que a quantidade, {least}.</translation>
    </message>
    <message>
        <source>{names} and {count} more</source>
        <extracomment>solver/analysis/compare/orders.py</extracomment>
        <translation>{names} e mais {count}</translation>
    </message>
    <message>
        <source>{name} (copy)</source>
        <extracomment>app/pages/files/session.py</extracomment>
        <translation>{name} (cópia)</translation>
    </message>
    <message>
        <source>{name} is fed by {faces} faces, but {count} are loaded.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>{name} é alimentada por {faces} faces, mas {count} estão montadas.</translation>
    </message>
    <message>
        <source>{name} makes no less than its minimum lot.</source>
        <extracomment>solver/plan/surplus.py</extracomment>
        <translation>{name} não faz menos que o seu lote mínimo.</translation>
    </message>
    <message>
        <source>{name} makes whole lots.</source>
        <extracomment>solver/plan/surplus.py</extracomment>
        <translation>{name} faz lotes inteiros.</translation>
    </message>
    <message>
        <source>{name} mixes {count} batches in {period}; the limit is {most}.</source>
        <extracomment>solver/plan/syrup.py</extracomment>
        <translation>{name} prepara {count} bateladas em {period}; o limite é {most}.</translation>
    </message>
    <message>
        <source>{name} plan</source>
        <extracomment>app/pages/files/exchange.py</extracomment>
        <translation>Plano de {name}</translation>
    </message>
    <message>
        <source>{name}: {count} of {runs} runs differ (dashed)</source>
        <extracomment>app/pages/scenarios/compare/schedules.py</extracomment>
        <translation>{name}: {count} de {runs} lotes diferem (tracejados)</translation>
    </message>
    <message>
        <source>{name}: {location}</source>
        <extracomment>app/pages/plant/inventory.py</extracomment>
        <translation>{name}: {location}</translation>
    </message>
    <message>
        <source>{number} units</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>{number} unidades</translation>
    </message>
    <message>
        <source>{objective} by hand: {own}. Runs stay as you lay them.</source>
        <extracomment>app/pages/schedule/side_by_side.py</extracomment>
        <translation>{objective} à mão: {own}. Os lotes ficam onde você os coloca.</translation>
    </message>
    <message>
        <source>{objective} by hand: {own}. The solver is making its own plan to compare…</source>
        <extracomment>app/pages/schedule/side_by_side.py</extracomment>
        <translation>{objective} à mão: {own}. O otimizador está fazendo o próprio plano para comparar…</translation>
    </message>
    <message>
        <source>{objective} by hand: {own}. The solver&apos;s plan: {solvers}. Difference: {difference}.</source>
        <extracomment>app/pages/schedule/side_by_side.py</extracomment>
        <translation>{objective} à mão: {own}. Plano do otimizador: {solvers}. Diferença: {difference}.</translation>
    </message>
    <message>
        <source>{objective} unchanged</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>{objective} sem alteração</translation>
    </message>
    <message>
        <source>{objective}, whole plan</source>
        <extracomment>app/paper/sections/overview.py</extracomment>
        <translation>{objective}, em todo o plano</translation>
    </message>
    <message>
        <source>{order} is due on {due}, but is not complete until {ready}.</source>
        <extracomment>solver/plan/wishes.py</extracomment>
        <translation>{order} tem prazo em {due}, mas só fica completo em {ready}.</translation>
    </message>
    <message>
        <source>{order}, due on {due}: {units} units late</source>
        <extracomment>solver/analysis/switching.py</extracomment>
        <translation>{order}, com prazo em {due}: {units} unidades em atraso</translation>
    </message>
    <message>
        <source>{order}, due {due}: on time</source>
        <extracomment>app/drawing/stock_plot.py</extracomment>
        <translation>{order}, prazo {due}: no prazo</translation>
    </message>
    <message>
        <source>{order}, due {due}: {late} late</source>
        <extracomment>app/drawing/stock_plot.py</extracomment>
        <translation>{order}, prazo {due}: {late} em atraso</translation>
    </message>
    <message>
        <source>{order}: {units}, due {due}</source>
        <extracomment>app/pages/schedule/run_text.py</extracomment>
        <translation>{order}: {units}, prazo {due}</translation>
    </message>
    <message>
        <source>{order}: {units}, due {due}, LATE</source>
        <extracomment>app/paper/task_words.py</extracomment>
        <translation>{order}: {units}, prazo {due}, ATRASO</translation>
    </message>
    <message>
        <source>{order}: {units}, due {due}, late</source>
        <extracomment>app/pages/schedule/run_text.py</extracomment>
        <translation>{order}: {units}, prazo {due}, em atraso</translation>
    </message>
    <message>
        <source>{part} of {whole}</source>
        <extracomment>solver/plan/headline.py</extracomment>
        <translation>{part} de {whole}</translation>
    </message>
    <message>
        <source>{percent}%</source>
        <extracomment>solver/analysis/changes/change.py</extracomment>
        <translation>{percent}%</translation>
    </message>
    <message>
        <source>{period} cannot be planned day by day: the lead time from {source} to {target} is counted in periods, and would shrink to days.</source>
        <extracomment>solver/analysis/days/splitting.py</extracomment>
        <translation>Não é possível planejar {period} dia a dia: o tempo de trânsito de {source} para {target} é contado em períodos, e encolheria para dias.</translation>
    </message>
    <message>
        <source>{period} cannot be planned day by day: {line} is cleaned every period, and would be every day.</source>
        <extracomment>solver/analysis/days/splitting.py</extracomment>
        <translation>Não é possível planejar {period} dia a dia: {line} passa por limpeza a cada período, e passaria todos os dias.</translation>
    </message>
    <message>
        <source>{period} is already no longer than a day.</source>
        <extracomment>solver/analysis/days/splitting.py</extracomment>
        <translation>{period} já não dura mais que um dia.</translation>
    </message>
    <message>
        <source>{period}: {made} made and {demand} due.
At its end, {stock} in stock and {late} late.</source>
        <extracomment>app/drawing/stock_plot.py</extracomment>
        <translation>{period}: produção de {made} e demanda de {demand}.
No fim, {stock} em estoque e {late} em atraso.</translation>
    </message>
    <message>
        <source>{period}: {required} required, {available} available</source>
        <extracomment>app/pages/plant/demand.py</extracomment>
        <translation>{period}: precisa de {required}, dispõe de {available}</translation>
    </message>
    <message>
        <source>{product} (mold {mold})</source>
        <extracomment>app/drawing/molding/pattern_editor.py</extracomment>
        <translation>{product} (molde {mold})</translation>
    </message>
    <message>
        <source>{product} ({count} molds)</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>{product} ({count} moldes)</translation>
    </message>
    <message>
        <source>{product} ({count} × mold {mold})</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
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
        <translation>{product} tem demanda, mas nenhuma linha o fabrica. Informe uma velocidade ou um molde.</translation>
    </message>
    <message>
        <source>{product} is late in {period}</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>{product} atrasa em {period}</translation>
    </message>
    <message>
        <source>{product} is made at {sites}, and the first that is sent from there reaches {site} in {period}.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation>{product} é fabricado em {sites}, e o primeiro envio de lá chega a {site} em {period}.</translation>
    </message>
    <message>
        <source>{product} is made at {sites}, and would reach {site} after the horizon.</source>
        <extracomment>solver/analysis/lateness/obstacles.py</extracomment>
        <translation>{product} é fabricado em {sites} e chegaria a {site} depois do horizonte.</translation>
    </message>
    <message>
        <source>{product} is on time in {period}</source>
        <extracomment>solver/plan/difference.py</extracomment>
        <translation>{product} fica no prazo em {period}</translation>
    </message>
    <message>
        <source>{product} is sent from {source} to {target} in {period}, but there is no such route.</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation>{product} é enviado de {source} para {target} em {period}, mas essa rota não existe.</translation>
    </message>
    <message>
        <source>{product} is wanted at {site}, but no route brings it from where it is made.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>{product} tem demanda em {site}, mas nenhuma rota o traz de onde é fabricado.</translation>
    </message>
    <message>
        <source>{product} needs {name}, but the plant has none.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>{product} precisa de {name}, mas a fábrica não tem nenhuma unidade.</translation>
    </message>
    <message>
        <source>{product} sent from {source} to {target} in {period} would arrive after the horizon.</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation>{product}, enviado de {source} para {target} em {period}, chegaria depois do horizonte.</translation>
    </message>
    <message>
        <source>{product}: stock at the end of each period</source>
        <extracomment>app/pages/stock/page.py</extracomment>
        <translation>{product}: estoque no fim de cada período</translation>
    </message>
    <message>
        <source>{product}: {units} beyond all demand.</source>
        <extracomment>solver/plan/surplus.py</extracomment>
        <translation>{product}: {units} além de toda a demanda.</translation>
    </message>
    <message>
        <source>{product}: {units} {unit}, at {rate} an hour</source>
        <extracomment>app/pages/schedule/run_text.py</extracomment>
        <translation>{product}: {units} {unit}, a {rate} por hora</translation>
    </message>
    <message>
        <source>{repair} (recommended)</source>
        <extracomment>app/pages/progress/repair_dialog.py</extracomment>
        <translation>{repair} (recomendado)</translation>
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
        <extracomment>app/shell/solving/controls.py</extracomment>
        <translation>{seconds} s</translation>
    </message>
    <message>
        <source>{seconds} s: {value}</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation>{seconds} s: {value}</translation>
    </message>
    <message>
        <source>{seconds} s: {value}, not yet valid</source>
        <extracomment>app/commands/solve.py</extracomment>
        <translation>{seconds} s: {value}, ainda inválido</translation>
    </message>
    <message>
        <source>{setup} on {line} is dropped</source>
        <extracomment>solver/plan/edits/knock_on.py</extracomment>
        <translation>{setup} em {line} sai do plano</translation>
    </message>
    <message>
        <source>{setup} on {line}, {hours} earlier</source>
        <extracomment>solver/plan/edits/knock_on.py</extracomment>
        <translation>{setup} em {line}, {hours} mais cedo</translation>
    </message>
    <message>
        <source>{setup} on {line}, {hours} later</source>
        <extracomment>solver/plan/edits/knock_on.py</extracomment>
        <translation>{setup} em {line}, {hours} mais tarde</translation>
    </message>
    <message>
        <source>{share} made</source>
        <extracomment>app/drawing/gantt/progress.py</extracomment>
        <translation>{share} feito</translation>
    </message>
    <message>
        <source>{sheet} has more rows than Excel&apos;s limit of {limit}. Write it as CSV.</source>
        <extracomment>db/sheets/writing.py</extracomment>
        <translation>{sheet} tem mais linhas que o limite do Excel, de {limit}. Grave como CSV.</translation>
    </message>
    <message>
        <source>{shown} of {total} rows</source>
        <extracomment>app/widgets/grid/panel.py</extracomment>
        <translation>{shown} de {total} registros</translation>
    </message>
    <message>
        <source>{site} has no number of crews, so all its lines may change over at once.</source>
        <extracomment>solver/analysis/switching.py</extracomment>
        <translation>{site} não tem número de equipes, por isso todas as suas linhas podem fazer trocas ao mesmo tempo.</translation>
    </message>
    <message>
        <source>{site} has no tank, so nothing with {syrup} can be made there.</source>
        <extracomment>solver/plant/advice.py</extracomment>
        <translation>{site} não tem tanque, por isso nada que leve {syrup} pode ser produzido lá.</translation>
    </message>
    <message>
        <source>{site} holds {units} units at the end of {period}, with room for {room}.</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation>{site} tem {units} unidades no fim de {period}, com espaço para {room}.</translation>
    </message>
    <message>
        <source>{source} ({site})</source>
        <extracomment>app/paper/order_words.py</extracomment>
        <translation>{source} ({site})</translation>
    </message>
    <message>
        <source>{source} was left out. {reason}</source>
        <extracomment>app/commands/refresh.py</extracomment>
        <translation>{source} ficou de fora. {reason}</translation>
    </message>
    <message>
        <source>{source}, sent from {site} in {period}</source>
        <extracomment>app/paper/order_words.py</extracomment>
        <translation>{source}, com envio de {site} em {period}</translation>
    </message>
    <message>
        <source>{start} is outside the horizon, which runs from {first} to {last}.</source>
        <extracomment>db/sheets/runs.py</extracomment>
        <translation>{start} está fora do horizonte, que vai de {first} a {last}.</translation>
    </message>
    <message>
        <source>{start} to {end}</source>
        <extracomment>app/drawing/gantt/tips.py</extracomment>
        <translation>{start} a {end}</translation>
    </message>
    <message>
        <source>{start} to {end}, overtime</source>
        <extracomment>app/paper/sections/lines.py</extracomment>
        <translation>{start} a {end}, hora extra</translation>
    </message>
    <message>
        <source>{syrup} feeds {lines}</source>
        <extracomment>app/drawing/gantt/clock_rows.py</extracomment>
        <translation>{syrup} abastece {lines}</translation>
    </message>
    <message>
        <source>{syrup} stands ready</source>
        <extracomment>app/drawing/gantt/clock_rows.py</extracomment>
        <translation>{syrup} pronto, em espera</translation>
    </message>
    <message>
        <source>{syrup}: batches of {least} or more</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>{syrup}: bateladas de {least} ou mais</translation>
    </message>
    <message>
        <source>{orders}. Solve searches for longer.</source>
        <extracomment>app/pages/plant/upgrading.py</extracomment>
        <translation>{orders}. Otimizar busca por mais tempo.</translation>
    </message>
    <message>
        <source>{tank} does not feed {line}.</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>{tank} não alimenta {line}.</translation>
    </message>
    <message>
        <source>{tank} feeds {line}.</source>
        <extracomment>app/pages/plant/syrup.py</extracomment>
        <translation>{tank} alimenta {line}.</translation>
    </message>
    <message>
        <source>{tank} holds {capacity} litres, and the batch is {litres}.</source>
        <extracomment>solver/plan/edits/batches.py</extracomment>
        <translation>{tank} comporta {capacity} litros, e a batelada tem {litres}.</translation>
    </message>
    <message>
        <source>{tank} is not piped to {line}.</source>
        <extracomment>solver/plan/edits/batches.py</extracomment>
        <translation>{tank} não tem tubulação para {line}.</translation>
    </message>
    <message>
        <source>{tank} must feed at least one line. Open another pipe first.</source>
        <extracomment>solver/plant/pipes.py</extracomment>
        <translation>{tank} precisa alimentar ao menos uma linha. Ligue outra tubulação antes.</translation>
    </message>
    <message>
        <source>{title} (continued)</source>
        <extracomment>app/paper/composer.py</extracomment>
        <translation>{title} (continuação)</translation>
    </message>
    <message>
        <source>{units} late</source>
        <extracomment>app/drawing/stock_plot.py</extracomment>
        <translation>{units} em atraso</translation>
    </message>
    <message>
        <source>{units} short</source>
        <extracomment>app/paper/order_words.py</extracomment>
        <translation>Faltam {units}</translation>
    </message>
    <message>
        <source>{units} short at the plan&apos;s end</source>
        <extracomment>app/paper/sections/overview.py</extracomment>
        <translation>Faltam {units} no fim do plano</translation>
    </message>
    <message>
        <source>{units} units above the maximum stock.</source>
        <extracomment>solver/plan/stock.py</extracomment>
        <translation>{units} unidades acima do estoque máximo.</translation>
    </message>
    <message>
        <source>{units} units are sent or sold that are not there.</source>
        <extracomment>solver/plan/deadlines.py</extracomment>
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
        <extracomment>solver/plan/deadlines.py</extracomment>
        <translation>Faltam {units} unidades, e o produto não admite atraso.</translation>
    </message>
    <message>
        <source>{used} molds {mold} are mounted, but there are only {count}.</source>
        <extracomment>solver/plant/consistency.py</extracomment>
        <translation>Há {used} moldes {mold} montados, mas a fábrica só tem {count}.</translation>
    </message>
    <message>
        <source>{used} of {limit}</source>
        <extracomment>app/drawing/gantt/loads.py</extracomment>
        <translation>{used} de {limit}</translation>
    </message>
    <message>
        <source>{used} of {owned}</source>
        <extracomment>app/pages/plant/inventory.py</extracomment>
        <translation>{used} de {owned}</translation>
    </message>
    <message>
        <source>{used} of {width}</source>
        <extracomment>app/pages/plant/molding/arrangements.py</extracomment>
        <translation>{used} de {width}</translation>
    </message>
    <message>
        <source>{user} has had this file open on {computer} since {moment}.</source>
        <extracomment>db/locks.py</extracomment>
        <translation>{user} está com este arquivo aberto em {computer} desde {moment}.</translation>
    </message>
    <message>
        <source>{value} is negative.</source>
        <extracomment>app/pages/progress/actuals.py</extracomment>
        <translation>{value} é negativo.</translation>
    </message>
    <message>
        <source>{value} is not a number that can be planned with.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation>{value} não é um número com que se possa planejar.</translation>
    </message>
    <message>
        <source>{value} is not a whole number.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation>{value} não é um número inteiro.</translation>
    </message>
    <message>
        <source>{value} is not text. Put it in quotes.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation>{value} não é texto. Coloque entre aspas.</translation>
    </message>
    <message>
        <source>{when}: {stock} in stock and {late} late.</source>
        <extracomment>app/drawing/stock_plot.py</extracomment>
        <translation>{when}: {stock} em estoque e {late} em atraso.</translation>
    </message>
    <message>
        <source>{width} wide, for {molds}</source>
        <extracomment>app/pages/plant/molding/arrangements.py</extracomment>
        <translation>Largura {width}, para {molds}</translation>
    </message>
    <message>
        <source>« continued</source>
        <extracomment>app/paper/task_words.py</extracomment>
        <translation>« continuação</translation>
    </message>
    <message>
        <source>« continued, continues »</source>
        <extracomment>app/paper/task_words.py</extracomment>
        <translation>« continuação, continua »</translation>
    </message>
    <message>
        <source>“From” and “To” are the same.</source>
        <extracomment>solver/plant/idle_data.py</extracomment>
        <translation>“De” e “Para” são iguais.</translation>
    </message>
    <message>
        <source>“lotwright check” lists all {count}.</source>
        <extracomment>app/commands/report.py</extracomment>
        <translation>“lotwright check” traz a lista completa ({count}).</translation>
    </message>
    <message>
        <source>“{key}” is given twice, so it is unclear which is meant.</source>
        <extracomment>db/json_files.py</extracomment>
        <translation>“{key}” aparece duas vezes, e não dá para saber qual vale.</translation>
    </message>
    <message>
        <source>“{key}” is given twice: it is in row {row} as well.</source>
        <extracomment>db/sheets/balances.py</extracomment>
        <translation>“{key}” aparece duas vezes: também está na linha {row}.</translation>
    </message>
    <message>
        <source>“{name}” already exists.</source>
        <extracomment>app/pages/importing/exporting.py</extracomment>
        <translation>“{name}” já existe.</translation>
    </message>
    <message>
        <source>“{name}” cannot be opened.</source>
        <extracomment>app/pages/files/exchange.py</extracomment>
        <translation>Não é possível abrir “{name}”.</translation>
    </message>
    <message>
        <source>“{name}” has changed since.</source>
        <extracomment>app/pages/scenarios/question.py</extracomment>
        <translation>“{name}” mudou desde então.</translation>
    </message>
    <message>
        <source>“{name}” has no plan that is up to date, so it is solved first.</source>
        <extracomment>app/pages/scenarios/what_if_dialog.py</extracomment>
        <translation>“{name}” não tem plano atualizado, por isso será otimizado primeiro.</translation>
    </message>
    <message>
        <source>“{name}” is not a product with a mold.</source>
        <extracomment>solver/plant/machine.py</extracomment>
        <translation>“{name}” não é um produto com molde.</translation>
    </message>
    <message>
        <source>“{name}” is not among the sources: {sources}.</source>
        <extracomment>app/commands/refresh.py</extracomment>
        <translation>“{name}” não está entre as fontes: {sources}.</translation>
    </message>
    <message>
        <source>“{name}” is not in {table}.</source>
        <extracomment>db/sheets/patterns.py</extracomment>
        <translation>“{name}” não consta em {table}.</translation>
    </message>
    <message>
        <source>“{name}” itself changes. Undo takes that back.</source>
        <extracomment>app/pages/scenarios/what_if_dialog.py</extracomment>
        <translation>O próprio cenário “{name}” é alterado. Desfazer reverte isso.</translation>
    </message>
    <message>
        <source>“{name}” stays as it is.</source>
        <extracomment>app/pages/scenarios/what_if_dialog.py</extracomment>
        <translation>“{name}” fica como está.</translation>
    </message>
    <message>
        <source>“{name}” was not saved. Your work is still here.</source>
        <extracomment>app/pages/files/exchange.py</extracomment>
        <translation>“{name}” não foi salvo. Seu trabalho continua aqui.</translation>
    </message>
    <message>
        <source>“{value}” could be {first} or {second}.</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation>“{value}” pode ser {first} ou {second}.</translation>
    </message>
    <message>
        <source>“{value}” has a time zone. Give the time on the plant&apos;s own clock.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation>“{value}” tem fuso horário. Informe a hora local da fábrica.</translation>
    </message>
    <message>
        <source>“{value}” holds half of a character. Type it again.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation>“{value}” contém um caractere incompleto. Digite de novo.</translation>
    </message>
    <message>
        <source>“{value}” is neither true nor false.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation>“{value}” não é true nem false.</translation>
    </message>
    <message>
        <source>“{value}” is neither yes nor no.</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation>“{value}” não é sim nem não.</translation>
    </message>
    <message>
        <source>“{value}” is not a clock time such as 06:00.</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation>“{value}” não é um horário como 06:00.</translation>
    </message>
    <message>
        <source>“{value}” is not a date such as 2027-01-04 or 2027-01-04 06:00.</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation>“{value}” não é uma data como 2027-01-04 ou 2027-01-04 06:00.</translation>
    </message>
    <message>
        <source>“{value}” is not a date such as 2027-01-04 or 2027-01-04T06:00.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation>“{value}” não é uma data como 2027-01-04 ou 2027-01-04T06:00.</translation>
    </message>
    <message>
        <source>“{value}” is not a list of days such as Mon-Fri or Sat, Sun.</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation>“{value}” não é uma lista de dias como seg-sex ou sáb, dom.</translation>
    </message>
    <message>
        <source>“{value}” is not a list of names such as A; A; B.</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation>“{value}” não é uma lista de nomes como A; A; B.</translation>
    </message>
    <message>
        <source>“{value}” is not a list of numbers such as 250; 250; 325.</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation>“{value}” não é uma lista de números como 250; 250; 325.</translation>
    </message>
    <message>
        <source>“{value}” is not a list of whole numbers such as 1; 2; 3.</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation>“{value}” não é uma lista de números inteiros como 1; 2; 3.</translation>
    </message>
    <message>
        <source>“{value}” is not a list.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation>“{value}” não é uma lista.</translation>
    </message>
    <message>
        <source>“{value}” is not a number of seconds, such as 10 or 0.5.</source>
        <extracomment>app/commands/arguments.py</extracomment>
        <translation>“{value}” não é um número de segundos, como 10 ou 0.5.</translation>
    </message>
    <message>
        <source>“{value}” is not a number.</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation>“{value}” não é um número.</translation>
    </message>
    <message>
        <source>“{value}” is not a plain number above 0, such as 12 or 0.5.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>“{value}” não é um número simples maior que 0, como 12 ou 0.5.</translation>
    </message>
    <message>
        <source>“{value}” is not a whole number from {least} to {most}.</source>
        <extracomment>app/commands/arguments.py</extracomment>
        <translation>“{value}” não é um número inteiro de {least} a {most}.</translation>
    </message>
    <message>
        <source>“{value}” is not a whole number.</source>
        <extracomment>db/sheets/text.py</extracomment>
        <translation>“{value}” não é um número inteiro.</translation>
    </message>
    <message>
        <source>“{value}” is not one of Mon, Tue, Wed, Thu, Fri, Sat and Sun.</source>
        <extracomment>solver/plant/cells.py</extracomment>
        <translation>“{value}” não é um destes: Mon, Tue, Wed, Thu, Fri, Sat e Sun.</translation>
    </message>
    <message>
        <source>“{value}” is not one of: {choices}.</source>
        <extracomment>solver/plan/format.py</extracomment>
        <translation>“{value}” não é uma destas opções: {choices}.</translation>
    </message>
    <message>
        <source>“{value}” is not open, closed or cancelled.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>“{value}” não é open, closed nem cancelled.</translation>
    </message>
    <message>
        <source>“{value}” is not written as was chosen: {way}.</source>
        <extracomment>db/sheets/reading.py</extracomment>
        <translation>“{value}” não está escrito da forma escolhida: {way}.</translation>
    </message>
    <message>
        <source>“{value}” needs a name and then an = sign.</source>
        <extracomment>app/commands/sheet_options.py</extracomment>
        <translation>“{value}” precisa de um nome seguido do sinal =.</translation>
    </message>
    <message>
        <source>“{value}” was read as {meaning}, in keeping with the rest of the file.</source>
        <extracomment>db/sheets/importing.py</extracomment>
        <translation>“{value}” foi lido como {meaning}, de acordo com o resto do arquivo.</translation>
    </message>
    <message>
        <source>“{word}” does not fit here. Write: --change {usage}</source>
        <extracomment>app/commands/spelling.py</extracomment>
        <translation>“{word}” não cabe aqui. Escreva: --change {usage}</translation>
    </message>
    <message>
        <source>…and {count} more</source>
        <extracomment>app/commands/compare.py</extracomment>
        <translation>…e mais {count}</translation>
    </message>
    <message>
        <source>…and {count} more lines.</source>
        <extracomment>app/commands/refresh.py</extracomment>
        <translation>…e mais {count} linhas.</translation>
    </message>
</context>
</TS>
