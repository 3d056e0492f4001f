"""What people call the tables and their columns, in English, Portuguese and Spanish, whatever the window's language."""

import re
from collections.abc import Iterable
from difflib import get_close_matches
from functools import cache

from db.sheets.terms import (
    FAINT,
    FOREMOST,
    LIKELY,
    OWN,
    USUAL,
    VAGUE,
    meaning_by_terms,
    says_delivered,
    says_pack_size,
    terms,
)
from db.sheets.words import folded
from solver.plant.columns import Table
from solver.plant.tables import SETTINGS, TABLES
from solver.wording import tr

# Usual names, then after a bar vague ones. "table.column" stands in place of the entry for "column".
_COLUMNS = {
    "product": "produto, product code, product name, código do produto, cod produto, nome do produto, sku"
    "| item, item code, code, código, cod, material, article, artigo, part, part number, referência",
    "site": "local, planta, fábrica, plant, factory, location | warehouse, depósito, armazém, filial",
    "due": "due date, delivery date, data de entrega, data entrega, dt entrega, entrega, prazo, deadline,"
    "prazo de entrega, required date | date, data, delivery, period, período, week, semana, dia",
    "receipts.due": "due date, arrival, arrival date, chegada, data de chegada, data de entrega, entrega,"
    "prazo | date, data, period, período, week, semana",
    "quantity": "quantidade, qty, qtd, qtde, quant, qt, order quantity, order qty, quantidade pedida"
    "| units, unidades, demand, demanda, volume, amount, cases, caixas, forecast, previsão",
    "max_quantity": "maximum quantity, max qty, quantidade máxima, qtd máxima | maximum, max, máximo",
    "order": "pedido, order number, order no, order id, número do pedido, n pedido, no pedido, ordem | po",
    "customer": "cliente, client, customer name, nome do cliente",
    "line": "linha, machine, máquina | resource, recurso",
    "period": "período | week, semana",
    "start": "início, start date, start time, data de início, hora de início, starts | from, de, begin, date, data",
    "end": "fim, término, end date, end time, data de fim, data de término, finish, ends | to, até, until, final",
    "from": "de, origem, from product, produto anterior | before, anterior, source",
    "to": "para, destino, to product, próximo produto, produto seguinte | after, next, destination",
    "hours": "horas, tempo, duration, duração, setup time, changeover time, tempo de troca, tempo de setup"
    "| h, minutes, minutos, min",
    "cost": "custo, setup cost, changeover cost, custo de troca, custo de setup | costs, custos",
    "storage_capacity": "capacidade de armazenagem, armazenagem | capacity, capacidade",
    "crews": "equipes",
    "crew_hours": "horas de equipe, horas da equipe",
    "syrup_batches": "bateladas de xarope, lotes de xarope | batches, bateladas",
    "holding_cost": "custo de estoque, custo de estocagem, custo de armazenagem, inventory cost",
    "late_cost": "custo de atraso, backlog cost, backorder cost",
    "margin": "margem",
    "mold": "molde, mould",
    "color": "cor, colour",
    "tool": "ferramenta, die, matriz",
    "syrup": "xarope",
    "syrup_per_unit": "xarope por unidade",
    "description": "descrição",
    "unit": "unidade, uom, unidade de medida | un",
    "opening": "opening stock, initial stock, estoque inicial, saldo inicial, inicial, on hand"
    "| stock, estoque, saldo, quantity, quantidade, qty, qtd",
    "minimum": "mínimo, min, estoque mínimo, minimum stock, safety stock, estoque de segurança",
    "maximum": "máximo, max, estoque máximo, maximum stock",
    "keeps_setup": "mantém setup, mantém preparação",
    "starts_with": "começa com, inicia com, produto inicial",
    "max_changeovers": "máximo de trocas, maximum changeovers",
    "face_width": "largura da face",
    "rotations_per_hour": "rotações por hora, rotações",
    "stop_hours": "horas de parada, tempo de parada",
    "stop_cost": "custo de parada",
    "days": "dias, weekdays, dias da semana",
    "reason": "motivo, razão",
    "units_per_hour": "unidades por hora, units h, taxa, velocidade, speed | produção por hora",
    "unit_cost": "custo unitário | cost, custo",
    "setup_hours": "horas de setup, tempo de setup, tempo de preparação, tempo de troca",
    "setup_cost": "custo de setup, custo de preparação, custo de troca",
    "min_lot": "lote mínimo",
    "lot_multiple": "múltiplo do lote, lote múltiplo, múltiplo",
    "ramp_hours": "horas de rampa, tempo de rampa, tempo de partida",
    "ramp_units": "unidades de rampa, produção na rampa, produção na partida",
    "count": "quantidade, quantity, qty, qtd, qtde",
    "min_batch": "batelada mínima, lote mínimo",
    "tank": "tanque",
    "capacity": "capacidade",
    "max_batches": "máximo de bateladas, máximo de lotes",
    "width": "largura",
    "change_hours": "horas de troca, tempo de troca",
    "change_cost": "custo de troca",
    "conveyor": "esteira, transportador",
    "arrangement": "arranjo",
    "lanes": "pistas, faixas",
    "other": "outro, outro produto, other product",
    "counts": "quantidades, contagens, structure, estrutura",
    "lead_periods": "prazo, períodos de trânsito, tempo de trânsito",
    "timing": "controle do tempo, temporização",
    "attribute": "atributo, characteristic, característica | property, propriedade",
    "value": "valor, attribute value, valor do atributo",
    "changeover_rules.from": "de, from value, old value, valor anterior | before, anterior, old",
    "changeover_rules.to": "para, to value, new value, novo valor, valor seguinte | after, next, new, novo",
    "minimum_days": "min days, minimum cover, safety days, safety stock days, minimum stock days, dias mínimos,"
    "mínimo em dias, mínimo dias, mínimo de dias, estoque mínimo dias, cobertura mínima, estoque de segurança dias",
    "maximum_days": "max days, maximum cover, maximum stock days, dias máximos, máximo em dias, máximo dias,"
    "máximo de dias, estoque máximo dias, cobertura máxima",
    "shortfall_cost": "safety stock cost, custo de falta, custo da falta, custo abaixo do mínimo",
    "weight": "peso, late weight, peso do atraso",
    "after_days": "days ahead, após, após dias, depois de, a partir de, dias à frente | days, dias",
    "less_percent": "a menos, para menos, menos, percentual a menos | minus, down, decrease, redução",
    "more_percent": "a mais, para mais, mais, percentual a mais | plus, up, increase, aumento",
    "parts_overlap": "partes simultâneas, partes sobrepostas, etapas simultâneas",
    "mix_hours": "mix time, mixing hours, tempo de preparo, horas de preparo, tempo de mistura, horas de mistura",
    "keeps_hours": "shelf life, validade, prazo de validade, horas de validade",
    "clean_hours": "cleaning hours, clean time, tempo de limpeza, horas de limpeza | cleaning, limpeza, cip",
    "tanks.starts_with": "começa com, inicia com, xarope inicial, current syrup, xarope atual | syrup, xarope",
    "litres": "liters, litros, contém agora, current volume, volume atual, volume inicial",
    "ready": "ready at, pronto, pronto em",
    "name": "nome",
    "objective": "objetivo",
    "costs_per_days": "custos por dias, custos a cada",
    "currency": "moeda",
    "note": "notes, nota, observação, observações, obs",
    "rotations": "rotações",
    "made": "produzido, realizado, actual, produced, quantidade produzida, good, good pieces, peças boas, boas"
    " | pieces, peças, quantity, quantidade, qty, qtd",
    "scrap": "refugo, sucata, rejects, scrapped, waste",
    "counted": "contado, contagem, count, on hand | stock, estoque, saldo, opening, quantity, quantidade, qty, qtd",
}
# Names that count only where the cells bear them out, and that give way to the usual ones.
_LIKELY = {
    "product": "matnr, c6_produto, b1_cod, b2_cod, stock code, item id, item no, item number, material number, part no",
    "site": "centro, werk, sede, sitio, almacén, bodega, unidade fabril, branch, plnt",
    "due": "vencimento, data de vencimento, c6_entreg, edatu, when",
    "quantity": "ordered, pedida, sales, vendas, ventas, c6_qtdven, kwmeng, pronóstico, previsión, fcst",
    "order": "c6_num, vbeln, folio",
    "customer": "sold-to party, sold-to name, sold-to, sold to pt, razão social, razón social, solicitante, kunnr",
    "from": "desde, origen, producto anterior, previous product, previous, from item, from sku, do produto, sai",
    "to": "a, hacia, hasta, producto siguiente, next product, to item, to sku, para o produto, entra",
    "start": "first day, primeiro dia, primer día, data inicial, hora inicial, fecha inicial, from date, date from,das",
    "end": "last day, último dia, data final, hora final, fecha final, to date, date to, through, às",
    "opening": "b2_qatu, labst",
    "reason": "causa, cause",
    "min_lot": "min batch, min batch size, min lot size, min run, min run qty, moq, tirada mínima",
    "lead_periods": "plazo, prazo de entrega, plazo de entrega",
    "days": "días de la semana",
    "holding_cost": "costo de almacenamiento, costo de inventario",
    "late_cost": "costo de retraso, costo de atraso",
    "margin": "margen",
    "description": "descripción",
    "unit": "unidad, unidad de medida",
    "unit_cost": "costo unitario, coste unitario",
    "tool": "herramienta",
    "syrup": "jarabe",
    "capacity": "capacidad",
    "width": "ancho",
    "made": "producido",
    "counted": "conteo, recuento",
}
_TABLES = {
    "runs": "lotes",
    "settings": "configurações",
    "periods": "períodos",
    "sites": "locais, plantas",
    "limits": "limites, limites por local",
    "products": "produtos, productos",
    "stock": "estoque, inventory, inventario, existencias",
    "period_values": "valores por período",
    "demand": "demanda, orders, pedidos",
    "receipts": "recebimentos",
    "lines": "linhas, líneas",
    "line_limits": "limites de linha, limites por linha",
    "shifts": "turnos",
    "overtime": "horas extras, hora extra",
    "downtime": "paradas",
    "rates": "taxas, velocidades, tasas",
    "changeovers": "trocas, cambios",
    "tools": "ferramentas, matrizes, matrizes e ferramentas, dies",
    "syrups": "xaropes",
    "tanks": "tanques",
    "molds": "moldes, moulds",
    "conveyors": "esteiras",
    "arrangements": "arranjos",
    "arrangement_changes": "trocas de arranjo",
    "incompatible": "incompatíveis, produtos incompatíveis",
    "mounted": "montados, montagem atual",
    "line_molds": "moldes por linha",
    "structures": "estruturas, estruturas aprovadas",
    "routes": "rotas",
    "crew_shifts": "turnos da equipe, turnos de equipe",
    "attributes": "atributos",
    "flexibility": "flexibilidade",
    "changeover_rules": "regras de troca",
    "tank_lines": "linhas por tanque",
}
_ORDER_NUMBER = ("po", "so", "ov", "pv", "order", "pedido", "ordem", "orden")
_FIELD_CODE = re.compile("[a-z][0-9]_")  # Without its table's prefix, "c6_num" would be any number.
_REMARK = re.compile(r"[(\[][^()\[\]]*[)\]]")
_SCALE = re.compile(r"(?i)\b(in|em|en)? ?(thousands|milhares|miles|mil|000s?|x ?1[.,]?000|k)\W*$")
_MASS = re.compile(r"\b(kgs?|g|t|tons?|lbs?|quilos?|toneladas?)\b")


def _key(text: str) -> str:
    return folded(text[:200]).replace(" ", "")


@cache
def _aliases(table: str, column: str) -> dict[str, int]:
    usual, _, vague = _COLUMNS.get(f"{table}.{column}", _COLUMNS.get(column, "")).partition("|")
    ranked = (VAGUE, vague), (LIKELY, _LIKELY.get(column, "")), (USUAL, usual)
    return {name.strip(): rank for rank, names in ranked for name in names.split(",") if name}


class Vocabulary:
    """The headings that stand for one table's columns."""

    def __init__(self, table: Table) -> None:
        meanings = [(VAGUE, name, table.names) for name in ("name", "nome", "id") if table.names]
        for name, column in table.columns.items():
            meanings += [(rank, alias, name) for alias, rank in _aliases(table.name, name).items()]
            meanings += [(OWN, own, name) for own in (column.label, tr(column.label), name)]
        self.words = {word for _, word, _ in meanings}
        meanings.sort(key=lambda meaning: meaning[0])
        self._table = table
        self._meanings = {_key(word): (name, rank) for rank, word, name in meanings}
        self._by_terms = {
            terms(word): (name, LIKELY if rank > VAGUE else FAINT)
            for rank, word, name in meanings
            if not _FIELD_CODE.match(word)
        }
        self._by_terms.pop(frozenset(), None)
        self._found: dict[str, tuple[str, int] | None] = {}

    def is_usual(self, heading: str) -> bool:
        return self._meanings.get(_key(heading), ("", 0))[1] >= USUAL

    def meaning(self, heading: str) -> tuple[str, int] | None:
        """The column, and how sure that is. A remark in brackets is passed over, unless it says "open"."""
        if heading not in self._found:
            self._found[heading] = self._meaning(heading[:200]) if heading else None
        return self._found[heading]

    def _by_its_terms(self, heading: str) -> tuple[str, int] | None:
        if says_pack_size(heading):
            return None
        ruled = meaning_by_terms(self._table.name, set(self._table.columns), heading)
        listed = self._by_terms.get(terms(heading))
        if listed and listed[0] == "quantity" and terms(heading) == {"order"} and _key(heading) in _ORDER_NUMBER:
            return ruled
        # "Item" and "Product" have the same terms, and so have "Order" and "Ordered".
        return listed if listed and (not ruled or (ruled[0] == listed[0] and listed[1] > ruled[1])) else ruled

    def _meaning(self, heading: str) -> tuple[str, int] | None:
        bare = _SCALE.sub("", _REMARK.sub("", heading))
        whole = self._by_its_terms(heading)
        if whole and whole[1] == FOREMOST:
            return whole
        if says_delivered(heading):
            return self._meanings.get(_key(heading))
        found = self._meanings.get(_key(heading)) or self._meanings.get(_key(bare))
        if found and found[0] in ("minimum", "maximum") and whole and whole[0] == f"{found[0]}_days":
            found = whole
        # Odoo writes "Order Lines/Product".
        found = found or whole or self._by_its_terms(bare) or self._by_its_terms(bare.lower().partition("lines/")[2])
        # An order's weight is its importance, and not what the scales say.
        return None if found and found[0] == "weight" and _MASS.search(folded(heading[:200])) else found


def is_called(table: Table, name: str) -> bool:
    names = (table.name, table.label, tr(table.label), *_TABLES.get(table.name, table.name).split(","))
    return _key(name) in map(_key, names)


def table_called(name: str) -> Table | None:
    return next((table for table in (SETTINGS, *TABLES.values()) if is_called(table, name)), None)


def resembling(word: str, candidates: Iterable[str], likeness: float = 0.85) -> str | None:
    """The candidate of which the word looks like a misspelling."""
    by_key = {_key(candidate): candidate for candidate in candidates}
    return next((by_key[key] for key in get_close_matches(_key(word), by_key, 1, likeness)), None)
