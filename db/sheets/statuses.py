"""Rows that are there but do not count: hidden, closed or cancelled, of another key figure, or of unknown products."""

import re
from collections.abc import Sequence
from typing import Any

from db.sheets.body import Body, listed, listed_rows
from db.sheets.evidence import amounts, holds_days, holds_figures
from db.sheets.known import Known
from db.sheets.layout import Layout, cell_text
from db.sheets.options import Answer, Options
from db.sheets.terms import says_cumulative, says_shipped_on, spaced, terms
from db.sheets.words import folded, word_set
from solver.wording import number, tr

OPEN, CLOSED, CANCELLED, _DOUBTFUL = "open", "closed", "cancelled", "doubtful"

_STATES = (  # The first that fits holds.
    (_DOUBTFUL, r"(partial|parcial)\w* (cancel|anul)\w*|(cancel|anul)\w* (partial|parcial|request|pend|solicit)\w*"),
    (
        OPEN,
        r"(not|nao|no|sin|un|non|a|por|to|to be|para|awaiting|aguardando|ready to|ready for) ?(yet )?"
        r"(deliver|ship|entreg|fatur|factur|despach|atend|envi|invoic|complet|process|start|cancel|receiv)\w*.*"
        r"|.*\b(part|partly|partial|partially|parcial|parcialmente)\b.*",
    ),
    (
        CANCELLED,
        r"(\w+ )?(cancel\w*|canc|cxl|cncl|anulad[oa]|void|voided|rejected|rejeitad[oa]|rechazad[oa]|recusad[oa]"
        r"|deleted|excluid[oa]|eliminad[oa]|estornad[oa]|storniert)( .*)?",
    ),
    (
        CLOSED,
        r"(fully |completely |totalmente |ja )?(pending billing|(?<=ly )processed|closed|complete|completed"
        r"|delivered|shipped|dispatched|despatched"
        r"|invoiced|billed|fulfilled|finished|received|done|(fechad|encerrad|faturad|atendid|concluid|finalizad"
        r"|expedid|enviad|baixad|recebid|cerrad|entregad|facturad|despachad|servid|completad|recibid|surtid)[oa]|entregue)"
        r"( total| totalmente| in full| complete)?",
    ),
    (
        _DOUBTFUL,
        r".*\b(hold|blocked|bloquead[oa]|suspended|suspens[oa]|suspendid[oa]|retenid[oa]|draft|rascunho|borrador"
        r"|quote|quotation|orcamento|cotacao|cotizacion|presupuesto|return|returned|devolucao|devolucion"
        r"|quarantine|quarentena|cuarentena|damaged|avariado|expired|scrap|inspection|to bill"
        r"|credit memo|credit note|nota de credito|reprovad[oa]|caducad[oa])\b.*",
    ),
    (
        OPEN,
        r"(em |en |in |on |no )?(open|opened|new|active|released|confirmed|approved|firm|pending|booked|entered"
        r"|planned|scheduled|progress|process|production|picking|picked|packed|allocated|back ?order\w*|late|overdue"
        r"|tentative|provisional|unconfirmed|not confirmed|a confirmar|por confirmar|provisori[oa]|tentativ[oa]"
        r"|time|ok|normal|rush|urgent\w*|forecast|previsao|firme|sales order|sale|ready|available|unrestricted"
        r"|(abert|abiert|nov|nuev|ativ|activ|liberad|confirmad|aprovad|aprobad|programad|atrasad|planejad)[oa]"
        r"|pendente|pendiente|producao|produccion|proceso|curso|andamento|carteira|separacao|livre|disponivel"
        r"|disponible|transit|transito|prazo|vigente|being processed)( .*)?",
    ),
)
# As in "5 - Faturado" and "Pedido de venda encerrado".
_PREAMBLE = re.compile(r"([0-9]+ )?((sales )?orders? |lines? |pedidos? (de ven[dt]a )?)?")
_STATUS = word_set("status situacao situacion estatus sit stat blq")
_PERHAPS_STATUS = word_set("state estado stage etapa fase")  # Or a part of the country.
_OTHER_STATUS = word_set(
    "payment pagamento pago credit credito billing invoice invoicing faturamento financeira financeiro customer cliente"
    " product produto material tributaria"
)
_KINDS = word_set("type tipo category categoria")
_REJECTION = re.compile(
    r".*\b(reject\w*|recusa|rechazo|cancell?ation|cancelamento|cancelacion|deletion|residuo)\b.*|d e l e t|rj|abgru"
)
_OPEN_FLAGS = ("open", "active", "aberto", "em aberto", "ativo", "abierto", "activo")
_YES = word_set("yes y true 1 x sim s si verdadeiro verdadero r l")
_NO = word_set("no n false 0 nao falso none null")
_KEY_FIGURE = re.compile(
    r"key ?figures?|measures?|metrics?|indicador(es)?|indice|medida|ratio|kennzahl|data series|concepto"
)
_VERSION = re.compile(r"version|versao|scenario|cenario|escenario")
_OTHER_FIGURE = re.compile(
    r"(\w+ )?(stock|inventory|estoque|inventario|existencias?|production|producao|produccion|receipts|supply|price"
    r"|preco|precio|revenue|receita|budget|actuals?|realizado|real|cover|coverage"
    r"|cobertura|last year|ano anterior|mps|saldo)( \w+)?"
)
_DEMAND_WORD = r"\b(forecast|fcst|demand|demanda|orders|pedidos|previsao|prevision|pronostico|sales|vendas|ventas)\b"
_OPEN_ORDERS = re.compile(r"^(open (sales )?orders|backlog|pedidos (em aberto|abertos|abiertos|pend\w+))\b")
_MOST_VALUES, _MOST_SKIPPED_LISTED = 40, 50


def shown_rows(body: Body, kept: list[int], lines: Sequence[int], options: Options) -> list[int]:
    layout = body.layout
    hidden = [lines[index] for index in kept if lines[index] in layout.grid.hidden_lines]
    if not hidden or options.hidden_rows == "read":
        return kept
    if options.hidden_rows is None:
        text = tr("Some rows are hidden, filtered out or struck through: {rows}. Do they count?")
        answers = Answer(tr("Leave them out"), "hidden_rows", "skip"), Answer(tr("Read them"), "hidden_rows", "read")
        body.questions.append(layout.question(text.format(rows=listed_rows(hidden)), 0, None, *answers))
    else:
        body.notes.append(tr("Left out as hidden: {rows}.").format(rows=listed_rows(hidden)))
    return [index for index in kept if lines[index] not in layout.grid.hidden_lines]


def _distinct(rows: list[list[Any]], kept: list[int], place: int) -> dict[Any, str]:
    return {cell: cell_text(cell) for cell in dict.fromkeys(rows[index][place] for index in kept)}


def one_key_figure(body: Body, rows: list[list[Any]], kept: list[int], options: Options) -> list[int]:
    """A planning report has rows for stock and production too, under those for demand."""
    layout, chosen = body.layout, {folded(title) or title: value for title, value in options.only.items()}
    for place in layout.unused[:200]:
        title = layout.titles[place]
        wanted = chosen.get(folded(title) or title)
        if wanted is None and (place in layout.choices or layout.table.name not in ("demand", "receipts")):
            continue
        cells = _distinct(rows, kept, place)
        values = [text for text in dict.fromkeys(cells.values()) if text]
        if wanted is None and not are_key_figures(title, values, is_matrix=bool(layout.across)):
            continue
        layout.consulted.add(place)
        read = figures_to_read(body, title, place, values, options)
        if read is not None:
            kept = [index for index in kept if cells[rows[index][place]] in read]
    return kept


def figures_to_read(body: Body, key: str, place: int | None, values: list[str], options: Options) -> set[str] | None:
    """Those of `values` that the user has chosen under `key`. `None` for all, as while the question is open."""
    layout, chosen = body.layout, {folded(title) or title: value for title, value in options.only.items()}
    if (wanted := chosen.get(folded(key) or key)) == "*":
        return None
    if wanted is not None and (same := {value for value in values if folded(value) == folded(wanted)}):
        body.notes.append(tr("Only the rows of “{value}” were read.").format(value=wanted))
        return same
    answers = [Answer(value, "only", value, key) for value in values[:_MOST_VALUES]]
    answers.append(Answer(tr("All of them, added up"), "only", "*", key))
    text = tr("The rows hold different figures. Which are to be read?")
    body.questions.append(layout.question(text, layout.heading_line, place, *answers))
    return None


def are_key_figures(title: str, values: list[str], *, is_matrix: bool) -> bool:
    if not 1 < len(values) <= _MOST_VALUES or any(map(amounts, values)):
        return False
    words = [folded(value) for value in values]
    others = [word for word in words if _OTHER_FIGURE.fullmatch(word) or says_cumulative(word)]
    demands = [word for word in words if re.search(_DEMAND_WORD, word) and word not in others]
    kinds = {frozenset(re.findall(_DEMAND_WORD, word)) for word in demands}  # "Sales North" and "Sales South" are one.
    if is_matrix and 0 < sum(map(says_cumulative, words)) < len(words):
        return True
    if is_matrix and (_VERSION.fullmatch(folded(title)) or len(others) + len(kinds) > 1):
        return True
    return bool(_KEY_FIGURE.fullmatch(folded(title)) or (others and demands))


def mark_ended(
    body: Body, rows: list[list[Any]], kept: list[int], lines: Sequence[int], known: Known, options: Options
) -> None:
    """Notes the orders that are closed or cancelled. They are still read, for whoever needs to know which."""
    layout, told = body.layout, {folded(word): state for word, state in options.statuses.items()}
    if layout.table.name not in ("demand", "receipts", "stock", "counted", "downtime", "overtime", "runs"):
        return
    for place in layout.undecided[:200]:
        cells, title = _distinct(rows, kept, place), layout.titles[place]
        flags = _flags(body, place, cells, known)
        if flags is None:
            states = _states(body, place, cells, told)
        else:  # A tick or a date says nothing without its heading, so the question is about that.
            states = {c: told.get(folded(title), flag) if flag == _DOUBTFUL else flag for c, flag in flags.items()}
        if any(states.values()):
            layout.consulted.add(place)
        for index in kept if set(states.values()) - {OPEN, None} else ():
            state = states.get(cell := rows[index][place])
            if state == _DOUBTFUL:
                ask_if_they_count(body, cell_text(cell) if flags is None else title, lines[index], place)
                if flags is not None:
                    break
                del states[cell]
            elif state in (CLOSED, CANCELLED) and body.ended.get(lines[index]) != CANCELLED:
                body.ended[lines[index]] = state


def ask_if_they_count(body: Body, word: str, line: int, place: int | None) -> None:
    labels = {OPEN: tr("They count"), CLOSED: tr("No, they are closed"), CANCELLED: tr("No, they are cancelled")}
    answers = (Answer(label, "statuses", state, word) for state, label in labels.items())
    text = tr("Do the rows marked “{status}” count?").format(status=word)
    body.questions.append(body.layout.question(text, line, place, *answers))


def _dates_shipments(body: Body, place: int, cells: dict[Any, str], known: Known) -> bool:
    """Some orders have a date on which they left, and no figure says whether that was all of them."""
    layout = body.layout
    if layout.table.name != "demand" or "quantity" not in layout.columns or "delivered" in layout.aids:
        return False
    return (
        says_shipped_on(layout.titles[place])
        and "open" not in terms(layout.titles[layout.columns["quantity"]])
        and not all(map(folded, cells.values()))
        and holds_days(layout, place, known)
    )


def _flags(body: Body, place: int, cells: dict[Any, str], known: Known) -> dict[Any, str | None] | None:
    """`None` unless the state is in the heading, and the cells only say which rows are in it."""
    layout = body.layout
    if _dates_shipments(body, place, cells, known):
        return {cell: _DOUBTFUL for cell, text in cells.items() if folded(text)}
    title = re.sub("^is | (line|order|item)$", "", spaced(layout.titles[place]))
    words = set(title.split())
    if title.startswith("cancel ") and not words.isdisjoint(("date", "by", "after")):
        return {}  # The last day on which the customer takes the goods.
    if title == "cancel" and holds_days(layout, place, known):
        return {}
    if not (flag := CANCELLED if _REJECTION.fullmatch(title) else state_of(title)) or words & _STATUS:
        return None
    if layout.table.name in ("demand", "receipts"):
        return _flagged(flag, cells) if flag != OPEN or title in _OPEN_FLAGS else {}
    is_of_stock = layout.table.name in ("stock", "counted") and not holds_figures(layout, place)
    return _flagged(flag, cells) if is_of_stock and flag == _DOUBTFUL else {}


def _states(body: Body, place: int, cells: dict[Any, str], told: dict[str, str]) -> dict[Any, str | None]:
    words, is_orders = set(spaced(body.layout.titles[place]).split()), body.layout.table.name in ("demand", "receipts")
    if len(cells) > 5_000 or words & _OTHER_STATUS:
        return {}
    plain = {cell: folded(text) for cell, text in cells.items() if text}
    states = {cell: state_of(text) for cell, text in plain.items()}
    if words & _STATUS and is_orders:
        states |= _known_codes(body, place, plain)
    is_status = bool(words & _STATUS) or (
        any(states.values()) and bool(words & _PERHAPS_STATUS or (all(states.values()) and len(states) > 1))
    )
    for cell, text in plain.items():
        if text in told and (is_status or states[cell]):
            states[cell] = told[text]
        elif not is_orders and is_status and text in ("vencido", "vencida"):
            states[cell] = _DOUBTFUL  # Of an order, it would mean overdue.
        elif not is_orders and states[cell] == CLOSED:
            states[cell] = OPEN  # Maintenance that is "done" and goods that are "received" are facts all the same.
        elif not is_status:  # Among remarks, only a plain word counts.
            is_plain = states[cell] == CANCELLED and len(text.split()) <= 2 and text.startswith(("cancel", "anul"))
            is_doubtful = states[cell] == CANCELLED or (states[cell] == _DOUBTFUL and words & _KINDS)
            is_doubtful = is_doubtful or (states[cell] == CLOSED and is_orders and not words & _KINDS)
            states[cell] = CANCELLED if is_plain and len(text.split()) == 1 else _DOUBTFUL if is_doubtful else None
        elif states[cell] is None and len(cells) > 1 and is_orders and len(cells) <= _MOST_VALUES:
            states[cell] = _DOUBTFUL
    return states


def _known_codes(body: Body, place: int, codes: dict[Any, str]) -> dict[Any, str]:
    """Each ERP has codes of its own, and any may stand for a cancelled order. Some sheets leave no such doubt."""
    layout, found = body.layout, set(codes.values())
    if "o" in found:  # Among other letters, C may as well be "confirmed".
        letters = {"o": OPEN, "c": CLOSED} if found <= {"o", "c"} else {"o": OPEN}
        return {cell: letters[code] for cell, code in codes.items() if code in letters}
    numbers = [cell for cell, code in codes.items() if code.isdigit()]
    if numbers and any(_spells_out_states(layout, other) for other in (place - 1, place + 1)):
        return dict.fromkeys(numbers, OPEN)  # That column has the last word.
    quantity = layout.titles[layout.columns["quantity"]] if "quantity" in layout.columns else ""
    if "open" in terms(quantity) or any(_OPEN_ORDERS.search(folded(text)) for text in layout.captions):
        return {cell: OPEN for cell in numbers if codes[cell][0] != "9"}  # The nines are the usual codes for the end.
    return {}


def _spells_out_states(layout: Layout, place: int) -> bool:
    texts = {folded(cell_text(cell)) for cell in layout.sample(place, 1000)} if place >= 0 else set()
    return bool(texts) and all(map(state_of, texts)) and bool(set(spaced(layout.titles[place]).split()) & _STATUS)


def _flagged(flag: str, cells: dict[Any, str]) -> dict[Any, str | None]:
    """A column such as "Cancelled" or "Reason for rejection" says so with a tick, a date or a reason."""
    words = {cell: folded(text) or text for cell, text in cells.items()}
    is_ticks = all(word in _YES | _NO or word in ("", "*", "-") for word in words.values())
    if flag == OPEN:
        return {cell: CLOSED for cell, word in words.items() if word in _NO - {"0"}} if is_ticks else {}
    if flag != CANCELLED and not is_ticks:
        return {}
    if not is_ticks and any(max(amounts(cell), default=0) > 99 for cell in cells):
        return {}
    return {cell: flag for cell, word in words.items() if word.strip("0- ") and word not in _NO}


def state_of(text: str) -> str | None:
    forms = (text, _PREAMBLE.sub("", text, count=1)) if len(text) < 60 else ()
    return next((state for form in forms for state, pattern in _STATES if re.fullmatch(pattern, form)), None)


def skip_unknown(body: Body, known: Known, options: Options) -> None:
    columns = body.layout.table.columns
    unknown: dict[int, str] = {}
    for name in (name for name in ("product", "from", "to") if name in body.cells):
        if columns[name].refers_to == "products":
            texts = {cell: cell_text(cell) for cell in set(body.cells[name])}
            absent = {
                c
                for c, text in texts.items()
                if text and not known.referred_to("products", options.names.get(text, text))
            }
            absent = {cell for cell in absent if not texts[cell].startswith("#")}  # An error is no product.
            unknown |= {index: texts[cell] for index, cell in enumerate(body.cells[name]) if cell in absent}
    if unknown and len(unknown) == len(body.lines):
        body.problems.append(body.layout.problem(tr("None of the rows is for a product of the plant."), 0))
    elif unknown:
        body.skipped = list(dict.fromkeys(unknown.values()))
        text = tr("Rows skipped for things that the plant does not make: {count}. They are: {names}.")
        count = number(len({body.lines[index] for index in unknown}))
        body.notes.append(text.format(count=count, names=listed(body.skipped, _MOST_SKIPPED_LISTED)))
        body.drop(unknown)
