"""The words by which a sheet says that a row is open, closed or cancelled."""

import re

from db.sheets.words import word_set

OPEN, CLOSED, CANCELLED, DOUBTFUL = "open", "closed", "cancelled", "doubtful"

_STATES = (  # The first that fits holds.
    (DOUBTFUL, r"(part|parcial)\w* (cancel|anul|reject)\w*|(cancel|anul)\w* (partial|parcial|request|pend|solicit)\w*"),
    (DOUBTFUL, r"(part|parcial|open|confirm|releas)\w* .*(?<!not )\b(closed|cancell?ed|(cancel|encerr|cerr)ad[oa])"),
    (
        OPEN,
        r"(not|nao|no|sin|un|non|a|por|to|to be|para|awaiting|aguardando|ready to|ready for) ?(yet )?"
        r"(deliver|ship|entreg|fatur|factur|despach|atend|envi|invoic|complet|process|start|cancel|receiv|reject)\w*.*"
        r"|nothing rejected"
        r"|.*\b(part|partly|partial|partially|parcial|parcialmente)\b.*",
    ),
    (
        CANCELLED,
        r"(\w+ )?(cancel\w*|canc|cxl|cncl|anulad[oa]|void|voided|rejected|rejeitad[oa]|rechazad[oa]|recusad[oa]"
        r"|deleted|excluid[oa]|eliminad[oa]|estornad[oa]|storniert)( .*)?",
    ),
    (
        CLOSED,
        r"(fully |completely |totalmente |ja )?((pending|awaiting) billing|(?<=ly )processed|closed|complete|completed"
        r"|delivered|shipped|dispatched|despatched"
        r"|invoiced|billed|fulfilled|finished|received|done|(fechad|encerrad|faturad|atendid|concluid|finalizad"
        r"|expedid|enviad|baixad|recebid|cerrad|entregad|facturad|despachad|servid|completad|recibid|surtid)[oa]|entregue)"
        r"( total| totalmente| in full| complete)?",
    ),
    (
        DOUBTFUL,
        r".*\b(hold|blocked|bloquead[oa]|suspended|suspens[oa]|suspendid[oa]|retenid[oa]|draft|rascunho|borrador"
        r"|quote|quotation|orcamento|cotacao|cotizacion|presupuesto|return|returned|devolucao|devolucion"
        r"|quarantine|quarentena|cuarentena|damaged|avariado|expired|scrap|inspection|to bill"
        r"|blanket order|(delivery|credit|order) block|bloqueio|bloqueo"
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
        r"|accepted|acknowledged|ordered|waiting|delayed|at risk|track|reserved|assigned|created|green|amber|yellow"
        r"|aguardando|esperando|espera de stock|dia|(aceit|aceptad|agendad|reservad|planificad|retrasad|separad)[oa]"
        r"|disponible|transit|transito|prazo|vigente|being processed)( .*)?",
    ),
)
# As in "5 - Faturado" and "Pedido de venda encerrado".
_PREAMBLE = re.compile(r"([0-9]+ )?((sales )?orders? |lines? |pedidos? (de ven[dt]a )?)?")
STATUS = word_set("status situacao situacion estatus sit stat blq")
_UNDER_WAY = re.compile(r"\b(shipped|d[ie]spatched|expedid[oa]|enviad[oa]|despachad[oa]|embarcad[oa])\b")
_BILLED = re.compile(r"\b(invoiced|billed|fac?turad[oa])\b")
_LAPSED = re.compile(r"obsolete|obsolet[oa]|inactive|inac?tiv[oa]|expired|blocked|bloquead[oa]|cancel\w*")
_TAKEN = re.compile(r"(order |pedido )?(received|recebido|recibido)")


def is_under_way(text: str) -> bool:
    return _UNDER_WAY.search(text) is not None


def state_of(text: str, table: str = "") -> str | None:
    """An order that is "received" has only begun, and goods that a supplier has "shipped" are yet to come."""
    if table in ("rates", "shifts"):
        return DOUBTFUL if _LAPSED.fullmatch(text) else None
    forms = (_PREAMBLE.sub("", text, count=1), text) if len(text) < 60 else ()
    state = next((state for form in forms for state, pattern in _STATES if re.fullmatch(pattern, form)), None)
    if state == CLOSED and table == "receipts":
        return OPEN if is_under_way(text) else DOUBTFUL if _BILLED.search(text) else state
    return OPEN if table == "demand" and _TAKEN.fullmatch(text) else state
