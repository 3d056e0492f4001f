"""Headings by their parts, so that "Qtd. em aberto", "Open Qty" and "Cant. pendiente" need no entry each."""

import re
from functools import lru_cache
from typing import NamedTuple

from db.sheets.measures import PACKS, PIECE, RATES, THOUSAND, measure, names_money
from db.sheets.words import folded, word_set

# How surely a heading means a column. Each counts only where there is none surer.
FAINT, VAGUE, LIKELY, USUAL, OWN, FOREMOST = range(1, 7)

# The first word of each stands for the rest.
_SYNONYMS = (
    "qty quantity quantities quantidade quantidades qtd qtde qtdade qte quant qt cantidad cant ctd menge",
    "date dt data fecha fec fe f datum day dia",
    "no number num nr nro numero n nbr id code cod codigo cd ref reference referencia clave",
    "name nome nombre",
    "product produto producto prod products produtos productos item items material article artigo articulo artikel"
    " part sku",
    "order orders ordered ord pedido pedidos pedida pedidas ped ordem orden ordenada so po ov pv",
    "sales sale venda vendas venta ventas vendida sold",
    "document doc documento",
    "customer cust client cliente",
    "delivery deliv del dlv deliver entrega entreg entr ship shipping shipment dispatch embarque expedicao despacho"
    " remessa envio liefertermin lieferdatum arrival chegada llegada eta etd receipt recebimento recepcion",
    "wanted requested request req reqd required requirement need needed want promised promise confirmed conf"
    " committed commitment expected scheduled sched schedule planned target solicitada solicitado desejada necessidade"
    " prometida confirmada prevista previsto prev previsao programada requerida deseada compromiso estimada limite",
    "due prazo plazo vencimiento venc vencto deadline",
    "open outstanding remaining remainder rem balance bal pending backlog unshipped undelivered unfilled saldo sld"
    " aberto aberta pendente pendentes pend pendiente pendientes restante abierta faltante"
    " falta faltam faltan left unfulfilled",
    "done delivered shipped dispatched despatched received fulfilled entregue entregues entregada entregado entregadas"
    " atendida atendido expedida enviada enviado despachada despachado servida recebida recebido recibida qtdent"
    " shpd servido surtida surtido remitida remitido embarcada embarcado expedido",
    "cancelled canceled cancel canc cxl cancelada cancelado cortada anulada anulado",
    "revised new rescheduled amended adjusted nova novo nueva nuevo revisada reprogramada renegociada ajustada",
    "billed invoiced faturada faturado facturada facturado",
    "price preco precio prc value valor vl vlr importe monto revenue receita faturamento",
    "cost costs custo custos costo coste",
    "stock estoque inventory inventoried inventario existencia existencias onhand soh qoh",
    "current atual actual closing ending final physical fisico fisica unrestricted livre libre",
    "available avail disponivel disponible disp free usable",
    "opening initial inicial beginning anterior",
    "minimum min minimo minima safety seguranca seguridad",
    "maximum max maximo maxima",
    "setup changeover troca trocas cambio preparacao preparacion",
    "time tempo tiempo duration duracao duracion hora horario",
    "unitoftime s sec secs seg seconds segundos mins minutes minutos h hr hrs hours horas days dias weeks semanas",
    "rate speed velocidade velocidad taxa tasa output throughput producao produccion production cadencia capacity"
    " capacidade capacidad rendimento rendimiento",
    "line linha linea machine maquina equipment equipamento equipo resource recurso workcenter asset",
    "start starts begin inicio comienzo desde",
    "end ends finish fim fin termino hasta",
    "week wk semana sem kw cw",
    "month mes",
)
_STANDS_FOR = {word: words.split()[0] for words in _SYNONYMS for word in words.split()}
_FILLERS = word_set("of the in on by for de da do del la el em en a o")
_JOINABLE = {word for word in _STANDS_FOR if len(word) > 2} | word_set("no id dt is by to status closed")
_PHRASES = (
    (re.compile(r"(?<=ed) (to date|so far)$|^row (?=.)|(?<=falta) (entreg|fatur|atend|produ)\w*"), ""),
    (re.compile(r"^(max|min)(imum)? of (?=.*date$)|^(sum of|soma de|suma de) "), ""),
    # Alone, these may be a date of issue, grams or fat.
    (re.compile(r"^(qty|quantity|qtde?|quant|cant) (issued|gr|shp|atend)$|^(issued|gr) (qty|quantity)$"), "qty done"),
    (re.compile(r"^(qtde?|quant|cant) (fat|fatur|fact)$"), "qty billed"),
    (re.compile(r"^still |^cum(ul|ulative)? (?=delivered|shipped|received)"), ""),
    (re.compile(r"\bo s\b(?= q)|(?<=qty )o s$"), "open"),
    (re.compile(r"^c o\b"), "setup"),
    (re.compile(r"\b(to( be)?|a|por|para|not( yet)?|nao|sin) (deliver|ship|entreg|fatur|factur|despach|serv|atend"
                r"|rece|recib|exped|envi|produ|make|bill|invoic|surt|remit|fulfil)\w*|\b(qty|quantity) due\b"), "open"),
    (re.compile(r"\bon hand\b"), "onhand"),
    (re.compile(r"\bset up\b|\bchange over\b"), "setup"),
    (re.compile(r"\bwork (cent(er|re)|ctr)\b|\b(centro|posto|puesto) (de )?traba(lh|j)o\b"), "workcenter"),
    (re.compile(r"^del\b"), "delivery"),
)  # fmt: skip
_OVERDUE = re.compile(
    r".*\b(past ?due|overdue|backlog|back ?orders?|late|arrears|atras\w+|vencid[oa]s?|carry ?over|brought forward)\b.*"
    r"|(past|prior|previous|earlier|older|before|anterior(es)?|antes|pendentes?|pendientes?)( weeks| periods| months)?"
    r"|(before|prior to|antes del?) .*[0-9].*"
)
_LATER = re.compile(
    r".*\b(later|beyond|thereafter|onwards?|future|futur[oa]s?|posterior(es)?|depois|despues|(em di|adel)ante)\b.*"
    r"|(after|apos|a partir del?)( .*)?"
    r"|(rest|resto|remainder|demais|seguintes|siguientes)( of| do| del| semanas| meses|$).*"
)
_CUMULATIVE = re.compile(
    r"(?<!non )(?<!not )(?<!nao )(?<!no )\b(cumulative|cumulated|accumulated|cumulativ[oa]s?|acumulad[oa]s?|cumul|acum"
    r"|running totals?|ytd|year to date|cum(?=$| (qty|quantity|demand|forecast|req|orders|total)))"
)
NET_RATE = "net effective real efetiva efectiva liquida neta demonstrated"
_ABOUT_ORDER = "qty pack order sales line product total net base wanted uom"


class _Rule(NamedTuple):
    """A heading with one of `any_of` and nothing but those and `besides`."""

    column: str
    rank: int
    any_of: str
    besides: str = ""


_OF_ORDERS = (
    _Rule("quantity", FAINT, "pack", "total order"),
    _Rule("quantity", LIKELY, "qty", _ABOUT_ORDER + " delivery forecast demand demanda"),
    _Rule("quantity", FAINT, "qty", "stock base pack"),
    _Rule("quantity", FOREMOST, "open", _ABOUT_ORDER + " delivery due"),
    _Rule("due", FAINT, "week month", "no"),
    _Rule("due", LIKELY, "delivery wanted due", "date week month customer first latest"),
)
_RULES = {
    "demand": (
        *_OF_ORDERS,
        _Rule("order", FAINT, "document", "no"),
        _Rule("order", LIKELY, "order document", "no sales"),
        _Rule("customer", LIKELY, "customer", "name"),
        _Rule("customer", FAINT, "customer", "no"),
    ),
    "receipts": _OF_ORDERS,
    "stock": (
        _Rule("opening", FAINT, "available pack", "qty stock open total"),
        _Rule("opening", FAINT, "qty stock open", "total pack"),
        _Rule("opening", LIKELY, "current opening", "qty stock open total pack use utilizacao utilizacion"),
        _Rule("minimum_days", LIKELY, "unitoftime", "minimum stock cover cobertura"),
        _Rule("maximum_days", LIKELY, "unitoftime", "maximum stock cover cobertura"),
        _Rule("minimum", LIKELY, "minimum", "qty stock level pack"),
        _Rule("maximum", LIKELY, "maximum", "qty stock level pack"),
    ),
    "rates": (
        _Rule("units_per_hour", LIKELY, "rate", "line run std standard nominal padrao hourly " + NET_RATE),
        _Rule("units_per_hour", LIKELY, "cycle ciclo takt", "time unitoftime minimum"),
        _Rule("setup_hours", LIKELY, "setup", "time unitoftime minimum"),
        _Rule("setup_cost", LIKELY, "setup", "cost price"),
    ),
    "changeovers": (
        _Rule("hours", LIKELY, "setup time unitoftime", "minimum"),
        _Rule("cost", LIKELY, "cost price", "setup"),
    ),
    "line_limits": (_Rule("hours", LIKELY, "unitoftime", "available time rate"),),
    "routes": (_Rule("lead_periods", LIKELY, "lead leadtime transit transito", "time unitoftime"),),
}
_RULES["counted"] = tuple(rule._replace(column="counted") for rule in _RULES["stock"] if rule.column == "opening")
_ANYWHERE = (
    _Rule("product", FAINT, "product", "no name"),
    _Rule("line", LIKELY, "line", "no name rate"),
    _Rule("start", LIKELY, "start", "date time wanted"),
    _Rule("end", LIKELY, "end", "date time wanted"),
)
# Figures and dates that orders and stock are listed with, but that are none of the plant's.
_BESIDE_THE_POINT = word_set(
    "price cost weight peso kg discount desconto tax no line product pos position posicao seq lot lote batch document"
    " customer priority prioridade blocked bloqueado reserved reservado quality transit done billed lead percent"
    " cancelled reorder crew operators operadores equipe margin margem margen km distance distancia zip postcode cep"
    " team turma route rota ruta phone telefone ean"
)
_CODES = word_set("branch filial sucursal warehouse whse armazem almacen deposito bodega plant centro status oee")
_ENTERED = word_set(
    "order document created creation entered entry emissao emision criacao creacion cadastro inclusao issue issued"
    " invoice payment pagamento pago posting printed updated changed modified done billed cancelled review reviewed"
    " exported extracted extracao expiry expiration expires best validade caducidad"
)


def spaced(heading: str) -> str:
    """In plain words, where a database has "OpenQty", "OPENQTY" or "C6_QTDENT"."""
    text = re.sub("(?<=[a-z])(?=[A-Z][a-z])|^[B-Db-d][0-9]_", " ", heading[:200])
    return " ".join(_parted(word) or word for word in folded(text).split())


def _parted(word: str, most: int = 4) -> str:
    if word in _JOINABLE or word in ("today", "nomes"):
        return word
    for cut in range(min(len(word) - 2, 12), 1, -1) if most > 1 else ():
        if word[:cut] in _JOINABLE and (rest := _parted(word[cut:], most - 1)):
            return f"{word[:cut]} {rest}"
    return ""


def _term(word: str) -> str:
    singular = word[:-1] if word.endswith(("das", "dos")) else word
    return _STANDS_FOR.get(word) or _STANDS_FOR.get(singular) or ("pack" if word in PACKS else word)


@lru_cache(5000)
def terms(heading: str) -> frozenset[str]:
    text = spaced(heading[:200].replace("#", " no ").replace("º", ""))
    for phrase, term in _PHRASES:
        text = phrase.sub(term, text)
    return frozenset(_term(word) for word in text.split() if word not in _FILLERS)


def meaning_by_terms(table: str, columns: set[str], heading: str) -> tuple[str, int] | None:
    parts = terms(heading)
    if table == "rates" and parts.isdisjoint(("cost", "price", "setup", "ramp", "rampa")) and not names_money(heading):
        rate = measure(heading, RATES[0], "heading")
        if rate and (rate.hours or rate.per in ("shift", "day")) and rate.per != "?" and rate.scale:
            return "units_per_hour", LIKELY
    for rule in (*_RULES.get(table, ()), *_ANYWHERE):
        needed = word_set(rule.any_of)
        fits = rule.column in columns and parts & needed and parts <= needed | word_set(rule.besides)
        if fits and not (rule.column.endswith("_days") and rule.column.removesuffix("_days") not in parts):
            return rule.column, rule.rank
    return None


def says_delivered(heading: str) -> int:
    """2 for what has been delivered, 1 for what has been invoiced, and else 0."""
    parts = terms(heading)
    if names_money(heading) or not parts <= word_set(_ABOUT_ORDER + " done billed already ja ya"):
        return 0
    return 2 if "done" in parts else int("billed" in parts)


def says_cancelled(heading: str) -> bool:
    """It may head the part of each order that was cancelled."""
    return "cancelled" in terms(heading) and terms(heading) <= word_set(_ABOUT_ORDER + " cancelled")


def says_unbilled(heading: str) -> bool:
    return "open" in terms(heading) and re.search(r"\b(fa[c]?tur|invoic|bill)", spaced(heading)) is not None


def says_revised(heading: str, column: str) -> bool:
    about = "date delivery due wanted" if column == "due" else _ABOUT_ORDER + " open"
    is_bare_new = spaced(heading) in ("new", "nova", "novo", "nueva", "nuevo")
    return "revised" in terms(heading) and not is_bare_new and terms(heading) <= word_set(about + " revised")


def says_shipped_on(heading: str) -> bool:
    """If it heads dates, they are those on which the goods left."""
    parts = terms(heading) - {"date"}
    return parts in ({"done"}, {"current", "delivery"}, {"real", "delivery"}) and "final" not in spaced(heading)


def says_overdue(heading: str) -> bool:
    """It heads what was due before a matrix's first period."""
    return heading.startswith("<") or _OVERDUE.fullmatch(folded(heading[:200])) is not None


def says_later(heading: str) -> bool:
    """It heads what is due after a matrix's last period."""
    is_signed = heading.startswith(">") or re.search(r"[0-9] ?\+$", heading[:200]) is not None
    return is_signed or _LATER.fullmatch(folded(heading[:200])) is not None


def says_cumulative(text: str) -> bool:
    return _CUMULATIVE.search(folded(text[:300])) is not None


def says_pack_size(heading: str) -> bool:
    """Such as "Units per case" or "Un/cx"."""
    title = spaced(heading.replace("/", " per "))
    if parts := re.fullmatch(r"(\w+) (?:per|por|p|x) (\w+)", title):
        counts = PACKS.get(parts[1]) == PIECE or _term(parts[1]) == "qty"
        return counts and PACKS.get(parts[2], PIECE) != PIECE
    return title in ("case pack", "case size", "pack size", "fator de conversao", "conversion factor")


def says_pieces(heading: str) -> bool:
    """A quantity in the smallest unit, beside one in boxes."""
    parts, words = terms(heading), folded(heading).split()
    counts = any(PACKS.get(word) in (PIECE, THOUSAND) for word in words) or {"qty"} < parts & {"qty", "stock", "base"}
    return counts and not says_pack_size(heading) and parts <= word_set(_ABOUT_ORDER + " stock open")


def is_beside_the_point(heading: str) -> bool:
    return (
        names_money(heading)
        or "%" in heading
        or says_pack_size(heading)
        or not terms(heading).isdisjoint(_BESIDE_THE_POINT)
        or (bool(terms(heading)) and terms(heading) <= _CODES)
    )


def is_date_of_entry(heading: str) -> bool:
    return not terms(heading).isdisjoint(_ENTERED)
